format: 1
title: { fr: Six pièces pour un seul jeu, en: 'Six parts, one gap' }
lesson: sharing-tolerance
difficulty: 1
statement:
  fr: |
    Dans la boîte d'avances d'un tour, deux pignons fous tournent côte à côte. Il leur faut $low mm de jeu axial pour que l'huile passe ; au-delà de $high mm, ils cognent à chaque inversion de marche.

    Les cotes moyennes sont arrêtées et centrent Ja entre ces deux limites. Les rondelles de butée sont achetées. Il vous reste à tolérancer les quatre pièces usinées, sans demander à l'atelier mieux que ce qu'il sait faire, et sans gaspiller de tolérance.
  en: |
    Two idler gears run side by side in the feed box of a lathe. They need $low mm of end play to let the oil in; with more than $high mm they knock at every reversal.

    The mid sizes are settled, and put Ja halfway between those limits. The thrust washers are bought in. That leaves you four machined parts to tolerance, without asking the shop for more than it can do, and without leaving tolerance unused.
variables:
  gear: { from: 22, to: 28, step: 2 }
  spacer: { from: 10, to: 16, step: 2 }
  pinion: [18, 20, 22]
  low: [0.1, 0.15, 0.2]
  budget: [0.4, 0.5, 0.6]
  milling: [0.14, 0.15, 0.16]
  high: low + budget
  housing: gear + spacer + pinion + 3.95 + low + budget/2
mechanism: stack
dimensions:
  a1:
    size: $housing
    label: { fr: 'Carter, entre les bossages', en: 'Housing, between the bosses' }
    process: { fr: Fraisage intérieur, en: Internal milling }
    minTolerance: $milling
  a2:
    size: 2 0/-0.05
    label: { fr: Épaisseur de la rondelle gauche, en: Thickness of the left washer }
    fixed: true
  a3:
    size: $gear
    label: { fr: Largeur du moyeu de la roue, en: Width of the gear hub }
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.04
  a4:
    size: $spacer
    label: { fr: Longueur de l'entretoise, en: Length of the spacer }
    process: { fr: Rectification, en: Grinding }
    minTolerance: 0.02
  a5:
    size: $pinion
    label: { fr: Largeur du pignon, en: Width of the pinion }
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.04
  a6:
    size: 2 0/-0.05
    label: { fr: Épaisseur de la rondelle droite, en: Thickness of the right washer }
    fixed: true
requirements:
  Ja:
    label: { fr: Jeu axial de l'empilage, en: End play of the stack }
    from: 6.right
    to: 1.inner-right
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7 }
    min: $low
    max: $high
questions:
  tolerance-equation: { ask: equation, of: IT Ja }
  share:
    ask: allocation
    of: Ja
    points: 3
    hints:
      - fr: Essayez des parts égales, puis comparez-les à ce que chaque procédé sait tenir.
        en: Try equal shares first, then compare them with what each process can hold.
  change:
    ask: choice
    points: 0.5
    prompt:
      fr: Votre budget est entièrement dépensé, et l'atelier réclame 0,02 mm d'IT en plus sur le carter. Comment les lui accorder sans toucher aux limites de Ja ?
      en: Your budget is fully spent, and the shop asks for another 0.02 mm of tolerance on the housing. How can you grant it and still keep Ja within its limits?
    options:
      A:
        text:
          fr: En ajoutant aussi 0,02 mm à l'IT de la roue, qui est de signe contraire
          en: Add 0.02 mm to the tolerance of the gear too, as it has the opposite sign
        why:
          fr: Les deux maillons sont de signes contraires, mais leurs IT s'ajoutent. Le dépassement serait de 0,04 mm.
          en: The two links have opposite signs, but their tolerances add. You would be 0.04 mm over.
      B:
        text:
          fr: En augmentant de 0,01 mm la cote moyenne du carter
          en: Increase the mid size of the housing by 0.01 mm
        why:
          fr: Une cote moyenne déplace l'intervalle de Ja, elle ne le rétrécit pas.
          en: A mid size moves the range of Ja. It does not make it any narrower.
      C:
        text:
          fr: En retirant 0,02 mm d'IT aux pièces usinées qui le permettent
          en: Take 0.02 mm from other machined parts that can spare it
        correct: true
        why:
          fr: La somme des IT est fixée. Ce que l'un reçoit, un autre doit le céder.
          en: The sum of the tolerances is fixed. What one link gains, another must give up.
