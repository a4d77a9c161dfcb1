format: 1
title: { fr: La vis qui ne serre pas, en: The screw that clamps nothing }
lesson: functional-dimensioning
difficulty: 2
statement:
  fr: |
    Depuis sa révision, un carter de pompe fuit. Les vis du couvercle ont pourtant été serrées à la clé dynamométrique. Le mécanicien avoue en avoir égaré une, qu'il a remplacée par « presque la même ».

    Le dessin et le tableau décrivent le montage d'origine. Voyez de quelles marges il disposait.
  en: |
    A pump housing has leaked ever since its overhaul, though the cover screws were done up with a torque wrench. The mechanic admits to losing one, and to fitting another that was "very nearly the same".

    The drawing and the table show the original assembly. Find out how much it had in hand.
variables:
  screw: [25, 30]
  cover: { from: 9, to: 14, step: 0.5 }
  washer: [1.6, 2]
  spare: { from: 2, to: 6, step: 0.5 }
  plainShort: [1, 2, 3]
  tapping: screw - cover + spare - 1
  plain: cover - plainShort
  entry: screw - cover - washer
mechanism: blind-screw
dimensions:
  a1: { size: $tapping, label: { fr: Profondeur taraudée, en: Depth of the tapped thread } }
  a2: { size: $cover, label: { fr: Épaisseur du couvercle sous le lamage, en: Cover under the counterbore } }
  a3: { size: $washer, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer } }
  a4: { size: $screw, label: { fr: Longueur de la vis sous tête, en: Length of the screw under its head } }
  b2: { size: $cover, label: { fr: Épaisseur du couvercle sous le lamage, en: Cover under the counterbore } }
  b3: { size: $washer, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer } }
  b4: { size: $plain, label: { fr: Partie lisse de la vis, en: Plain shank of the screw } }
requirements:
  Ja:
    label: { fr: De la fin du taraudage au bout de la vis, en: From the end of the tapping to the tip of the screw }
    from: 1.tap
    to: 4.end
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5 }
  Jb:
    label: { fr: Du carter à la fin du filetage, en: From the housing to the end of the screw's thread }
    from: 1.top
    to: 4.thread
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5 }
questions:
  role:
    ask: choice
    points: 0.5
    prompt: { fr: 'Comment appelle-t-on la condition Ja ?', en: 'What is condition Ja called?' }
    options:
      A:
        text: { fr: Réserve de taraudage, en: Tapping reserve }
        correct: true
        why:
          fr: C'est le taraudage qui reste libre sous le bout de la vis.
          en: It is the tapped thread left unused below the screw.
      B:
        text: { fr: Réserve de filetage, en: Thread reserve }
        why:
          fr: Celle-là se mesure sur la vis, au-dessus du carter. C'est Jb.
          en: That one is on the screw, above the housing. It is Jb.
      C:
        text: { fr: Jeu de fonctionnement, en: Running clearance }
        why: { fr: "Une fois la vis serrée, plus rien ne bouge.", en: 'Once the screw is tight, nothing moves.' }
  tapping:
    ask: value
    of: Ja
    points: 2
    prompt: { fr: "Combien vaut Ja avec la vis d'origine ?", en: 'What is Ja with the original screw?' }
    hints:
      - fr: Cherchez d'abord de combien la vis pénètre dans le carter, une fois la rondelle et le couvercle traversés.
        en: First find how far the screw goes into the housing, once it has passed through the washer and the cover.
      - fr: Elle y pénètre de $entry mm. Comparez à la profondeur taraudée.
        en: It goes in by $entry mm. Compare that with the depth of the tapped thread.
  thread:
    ask: value
    of: Jb
    points: 2
    prompt: { fr: "Combien vaut Jb avec la vis d'origine ?", en: 'What is Jb with the original screw?' }
    hints:
      - fr: À quelle hauteur au-dessus du carter se trouve le dessous de la tête ? La partie lisse descend de là.
        en: How high above the housing is the underside of the head? The plain shank comes down from there.
  longer:
    ask: choice
    points: 0.5
    prompt:
      fr: La vis de remplacement mesure 10 mm de plus, et sa partie lisse est la même. Pourquoi le carter fuit-il ?
      en: The replacement screw is 10 mm longer, with the same plain shank. Why does the housing leak?
    options:
      A:
        text:
          fr: La partie lisse bute sur l'entrée du taraudage du carter
          en: The plain shank runs into the mouth of the tapped hole
        why:
          fr: La partie lisse n'a pas changé. Ce sont les 10 mm de filet en plus qui doivent trouver une place.
          en: The plain shank is as it was. It is the extra 10 mm of thread that must go somewhere.
      B:
        text: { fr: La vis talonne avant de presser la rondelle, en: The screw bottoms before it bears on the washer }
        correct: true
        why:
          fr: Ja est inférieur à 10 mm. La clé déclenche parce que la vis force en fin de taraudage, et le couvercle reste libre.
          en: Ja is less than 10 mm. The wrench clicks because the screw has run out of tapping, and the cover is left loose.
      C:
        text: { fr: Trop peu de filets sont en prise, en: Too few threads are engaged }
        why: { fr: Une vis plus longue en engage davantage., en: A longer screw engages more of them. }
