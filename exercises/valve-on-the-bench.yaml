format: 1
title: { fr: Un clapet sur le marbre, en: A valve on the surface plate }
lesson: functional-dimensioning
difficulty: 2
statement:
  fr: |
    Dans ce clapet antiretour, le siège, l'entretoise et la butée doivent être tenus par le couvercle. S'ils peuvent bouger, chaque coup de bélier les martèle et le siège finit par fuir.

    On appelle Js le jeu qu'aurait cet empilage si la bride portait sur le corps. Des clients se plaignent ; vous prélevez un clapet en bout de ligne et mesurez ses pièces.
  en: |
    In this check valve the cover has to hold the seat, the spacer and the spring stop still. If they can move, every pressure surge hammers them until the seat leaks.

    Call Js the end play that the stack would have with the flange hard down on the body. Customers have been complaining, so you take a valve off the end of the line and measure its parts.
variables:
  seat: { from: 7.96, to: 8.04, step: 0.02 }
  spacer: { from: 22.95, to: 23.05, step: 0.01 }
  stop: [5.97, 6, 6.03]
  spigot: { from: 5.45, to: 5.55, step: 0.05 }
  grip: { from: 0.25, to: 0.5, step: 0.05 }
  runLow: [0.5, 0.55, 0.6]
  runHigh: [0.05, 0.1, 0.15]
  bore: seat + spacer + stop + spigot - grip
mechanism: clamped-stack
dimensions:
  s1: { size: $bore, label: { fr: Profondeur de l'alésage du corps, en: Depth of the bore in the body } }
  s2: { size: $seat, label: { fr: Épaisseur du siège, en: Thickness of the seat } }
  s3: { size: $spacer, label: { fr: Longueur de l'entretoise, en: Length of the spacer } }
  s4: { size: $stop, label: { fr: Épaisseur de la butée, en: Thickness of the spring stop } }
  s5: { size: $spigot, label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot } }
requirements:
  Js:
    label: { fr: De la bride au corps, en: From the flange to the body }
    from: 5.flange
    to: 1.right
    links: { 1: s1, 2: s2, 3: s3, 4: s4, 5: s5, 6: s6, 7: s7, 8: s8, 9: s9 }
questions:
  value:
    ask: value
    of: Js
    points: 2
    prompt: { fr: 'Calculez Js pour ce clapet, avec son signe.', en: 'Find Js for this valve, with its sign.' }
    hints:
      - fr: Un jeu, c'est la place offerte moins la place occupée. Qui offre la place, et quelles pièces l'occupent ?
        en: Play is the room on offer less the room taken. Which part offers the room, and which parts take it up?
  meaning:
    ask: choice
    points: 0.5
    prompt:
      fr: Vous remontez ce clapet et serrez ses vis. Que constatez-vous ?
      en: You put the valve together again and tighten its screws. What do you find?
    options:
      A:
        text: { fr: "La bride porte sur le corps, et l'empilage est libre", en: 'The flange is down on the body, and the stack is loose' }
        why:
          fr: Il faudrait pour cela que l'alésage soit plus profond que tout ce qu'il contient.
          en: For that, the bore would have to be deeper than everything that goes into it.
      B:
        text:
          fr: Il reste un espace sous la bride, et l'empilage est serré
          en: There is a space under the flange, and the stack is clamped
        correct: true
        why:
          fr: Js est négatif, c'est un serrage. Le couvercle rencontre l'empilage $grip mm avant le corps ; ce clapet est bien tenu.
          en: Js is negative, an interference. The cover meets the stack $grip mm before it would meet the body, so this valve is properly clamped.
      C:
        text: { fr: "La bride porte sur le corps, et l'empilage est serré", en: 'The flange is down on the body, and the stack is clamped' }
        why:
          fr: Des pièces rigides ne portent pas aux deux endroits à la fois, sauf si Js est exactement nul.
          en: Rigid parts cannot bear in both places at once, unless Js is exactly zero.
  run:
    ask: choice
    points: 0.5
    prompt:
      fr: Sur toute la série, le contrôle a relevé des valeurs de Js allant de −$runLow à +$runHigh mm. Qu'en concluez-vous ?
      en: Over the whole run, inspection has recorded values of Js from −$runLow to +$runHigh mm. What do you conclude?
    options:
      A:
        text:
          fr: 'Le montage est serré : aucun empilage ne peut bouger'
          en: 'It is an interference fit: every stack is clamped'
        why:
          fr: La plupart le sont sans doute. Mais que se passe-t-il à +$runHigh mm ?
          en: Most of them probably are. But what happens at +$runHigh mm?
      B:
        text: { fr: 'Le montage est libre : tous ont du jeu', en: 'It is a clearance fit: all have play' }
        why: { fr: Il faudrait que même le mini soit positif., en: Even the least value would have to be positive. }
      C:
        text: { fr: "Le montage est incertain : certains sont libres", en: 'It is a transition fit: some are loose' }
        correct: true
        why:
          fr: Le mini est négatif et le maxi positif. Un bon clapet sur le marbre ne prouve rien pour la série.
          en: The least value is negative and the greatest positive. One good valve on the bench proves nothing about the run.
  remedy:
    ask: choice
    prompt:
      fr: Quelles modifications augmentent le serrage ?
      en: Which changes would increase the interference?
    options:
      A:
        text: { fr: Allonger l'entretoise, en: A longer spacer }
        correct: true
        why: { fr: Une entretoise plus longue réclame plus de place., en: A longer spacer asks for more room. }
      B:
        text: { fr: Approfondir l'alésage du corps, en: A deeper bore in the body }
        why:
          fr: C'est offrir plus de place à l'empilage, donc le libérer.
          en: That gives the stack more room, and so frees it.
      C:
        text: { fr: Épaissir la bride vers l'extérieur, en: A flange made thicker on the outside }
        why:
          fr: Cela recule les têtes de vis, sans rien changer dans l'alésage.
          en: That moves the screw heads out, and changes nothing inside the bore.
      D:
        text: { fr: Allonger le centrage du couvercle, en: A longer spigot on the cover }
        correct: true
        why:
          fr: Un centrage plus long rencontre l'empilage plus tôt.
          en: A longer spigot meets the stack sooner.
