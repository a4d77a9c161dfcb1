format: 1
title: { fr: "Une cote, trois exigences", en: 'One size, three requirements' }
lesson: whole-mechanism
difficulty: 2
statement:
  fr: |
    Cette articulation équipe une presse à balles. L'axe existe déjà, la rondelle et l'écrou sont normalisés ; seul le bâti, moulé puis lamé, reste à coter.

    Son épaisseur a2 intervient dans trois exigences. Le filetage doit dépasser de l'écrou (Ja), l'écrou doit garder une réserve de filetage (Jb), et l'épaulement doit rester en retrait pour que la rondelle serre (Jc). Cherchez ce que chacune impose, puis concluez.
  en: |
    This joint is part of a baler. The pin already exists, and the washer and nut are standard; only the frame, which is cast and then spot-faced, has yet to be dimensioned.

    Its thickness a2 comes into three requirements. The thread must stand out of the nut (Ja), the nut must have some thread in reserve (Jb), and the shoulder must be set back so that the washer clamps (Jc). Find what each one demands, then draw your conclusion.
variables:
  frame: { from: 20, to: 28, step: 2 }
  washer: [2, 2.5, 3]
  nut: [8, 10]
  stand: [2, 3]
  reserve: [1.5, 2]
  back: [1.5, 2]
  above: [0.3, 0.5]
  below: [0.1, 0.2]
  slack: [0.3, 0.5]
  upper: frame + above
  lower: frame - below
  loose: lower - slack
  pin: upper + washer + 0.2 + nut + stand + 0.3
  plain: loose + washer - 0.2 - reserve - 0.5
  seat: lower - back - 0.1
mechanism: connecting-rod
dimensions:
  a2: { size: $frame, label: { fr: Épaisseur du bâti, en: Thickness of the frame } }
  a3: { size: $pin ±0.3, label: { fr: 'Axe, du grand épaulement au bout', en: 'Pin, from the large shoulder to the end' } }
  a4: { size: $washer ±0.2, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer }, fixed: true }
  a5: { size: $nut 0/-0.4, label: { fr: Hauteur de l'écrou, en: Thickness of the nut }, fixed: true }
  b3:
    size: $plain ±0.5
    label: { fr: 'Axe, du grand épaulement au filetage', en: 'Pin, from the large shoulder to the thread' }
  c3: { size: $seat ±0.1, label: { fr: 'Axe, entre les deux épaulements', en: 'Pin, between the two shoulders' } }
requirements:
  Ja:
    label: { fr: Dépassement du filetage, en: Protrusion of the thread }
    from: 5.right
    to: 3.end
    links: { 2: a2, 3: a3, 4: a4, 5: a5 }
    min: $stand
  Jb:
    label: { fr: Réserve de filetage, en: Thread reserve }
    from: 3.thread
    to: 5.left
    links: { 2: a2, 3: b3, 4: a4 }
    min: $reserve
  Jc:
    label: { fr: Retrait de l'épaulement, en: Set-back of the shoulder }
    from: 3.step
    to: 4.left
    links: { 2: a2, 3: c3 }
    min: $back
questions:
  protrusion: { ask: dimension, of: Ja, unknown: a2, points: 2 }
  reserve: { ask: dimension, of: Jb, unknown: a2, points: 2 }
  set-back: { ask: dimension, of: Jc, unknown: a2 }
  limiting:
    ask: choice
    prompt:
      fr: Vous donnez au bâti les limites les plus larges qui respectent les trois exigences. Lesquelles ont alors une marge nulle ?
      en: You give the frame the widest limits that meet all three requirements. Which of them then have a margin of zero?
    options:
      A:
        text: Ja
        correct: true
        why: { fr: Seule Ja borne a2 par le haut., en: Only Ja limits a2 from above. }
      B:
        text: Jb
        why:
          fr: Son mini est le moins sévère des deux. Il lui reste $slack mm de marge.
          en: Its minimum is the less strict of the two, so it is left with a margin of $slack mm.
      C:
        text: Jc
        correct: true
        why:
          fr: Des deux minis, c'est le plus grand, celui de Jc, qui va sur le dessin.
          en: Of the two minima it is the larger, from Jc, that goes on the drawing.
  relief:
    ask: choice
    prompt:
      fr: L'atelier demande 0,2 mm d'IT en plus sur le bâti. Quelles modifications de l'axe le permettent ?
      en: The shop asks for another 0.2 mm of tolerance on the frame. Which changes to the pin would allow it?
    options:
      A:
        text: { fr: 'Prolonger le filetage de 0,2 mm (b3 diminue)', en: Extending the thread by 0.2 mm (b3 goes down) }
        why:
          fr: b3 n'agit que sur Jb, qui ne limite rien. Sa marge grandirait, et c'est tout.
          en: b3 affects only Jb, which limits nothing. Its margin would grow, and that is all.
      B:
        text: { fr: "Allonger le bout de 0,2 mm (a3 augmente)", en: Making the end 0.2 mm longer (a3 goes up) }
        correct: true
        why: { fr: Ja relève d'autant le maxi du bâti., en: Ja raises the maximum of the frame by as much. }
      C:
        text:
          fr: Reculer le petit épaulement de 0,2 mm (c3 diminue)
          en: Moving the small shoulder back by 0.2 mm (c3 goes down)
        correct: true
        why:
          fr: Jc abaisse d'autant le mini du bâti, et la marge de Jb suffit à l'absorber.
          en: Jc lowers the minimum of the frame by as much, and Jb has enough margin to take it.
