format: 1
title: { fr: "La roue arrière, du tracé aux tolérances", en: 'A rear wheel, from chain to tolerances' }
lesson: whole-mechanism
difficulty: 3
statement:
  fr: |
    Sur la ligne de montage d'une moto, la roue et ses deux entretoises doivent se glisser dans le bras oscillant : il faut un jeu Ja d'au moins $low mm. L'écrou de l'axe referme ensuite ce jeu, et au-delà de $high mm il fait trop fléchir le bras.

    La longueur du tube est déjà fixée par une autre exigence, Jb, qui évite de brider les roulements. Ceux-ci viennent de deux lots indépendants. Aucun lot ne sera contrôlé. Menez l'étude jusqu'aux tolérances du bras et des entretoises.
  en: |
    On a motorcycle assembly line, the wheel and its two spacers must slide into the swinging arm, which takes a clearance Ja of at least $low mm. The spindle nut then closes that gap, and with more than $high mm it bends the arm too far.

    The length of the tube is already set by another requirement, Jb, which keeps the bearings from being pinched. The bearings come from two independent batches. No batch will be checked. Take the study through to the tolerances of the arm and the spacers.
variables:
  tube: { from: 80, to: 110, step: 5 }
  tubeDev: [0.04, 0.05]
  bearing: [12, 13, 14]
  leftSpacer: [15, 16, 18]
  rightSpacer: [12, 13, 14]
  float: [0.3, 0.4]
  low: [0.1, 0.2]
  budget: [0.54, 0.56, 0.6]
  high: low + budget
  hub: tube - float
  opening: leftSpacer + rightSpacer + 2*bearing - 0.12 + tube + low + budget/2
mechanism: rear-wheel
dimensions:
  a1:
    size: $opening
    label: { fr: Ouverture du bras, en: Opening of the arm }
    process: { fr: Fraisage, en: Milling }
    minTolerance: IT10
    model: uniform
  a2:
    size: $leftSpacer
    label: { fr: Longueur de l'entretoise gauche, en: Length of the left spacer }
    process: { fr: Tournage, en: Turning }
    minTolerance: IT10
    model: uniform
  a3:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement gauche, en: Width of the left bearing }
    fixed: true
    model: uniform
  a4: { size: $tube ±$tubeDev, label: { fr: Longueur du tube, en: Length of the tube }, model: uniform }
  a5: { size: $hub ±0.1, label: { fr: 'Moyeu, entre les épaulements', en: 'Hub, between the shoulders' }, model: uniform }
  a6:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement droit, en: Width of the right bearing }
    fixed: true
    model: uniform
  a7:
    size: $rightSpacer
    label: { fr: Longueur de l'entretoise droite, en: Length of the right spacer }
    process: { fr: Tournage, en: Turning }
    minTolerance: IT10
    model: uniform
requirements:
  Ja:
    label: { fr: Jeu de montage de la roue, en: Assembly clearance of the wheel }
    from: 7.right
    to: 1.inner-right
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8 }
    method: statistical
    min: $low
    max: $high
  Jb:
    label: { fr: Jeu du roulement droit dans le moyeu, en: Float of the right bearing in the hub }
    from: 5.seat-right
    to: 6.left
    links: { 4: a4, 5: a5 }
    min: 0.15
questions:
  chain: { ask: trace, of: Ja, points: 2 }
  equation: { ask: equation, of: Ja }
  mean: { ask: value, of: Ja mean }
  float: { ask: value, of: Jb min }
  why-statistical:
    ask: choice
    points: 0.5
    of: Ja
    prompt:
      fr: Mettez les trois pièces à tolérancer au plancher de leur procédé. Pourrait-on alors garantir Ja au pire des cas ?
      en: Put the three parts that you are to tolerance on the floors of their processes. Could Ja then be guaranteed in the worst case?
    options:
      A:
        text: { fr: 'Oui, la somme des IT tient dans le budget', en: 'Yes, the tolerances add up to less than the budget' }
        why:
          fr: Comptez les six maillons, roulements et tube compris. Leur somme dépasse $budget mm.
          en: Count all six links, the bearings and the tube included. They add up to more than $budget mm.
      B:
        text: { fr: "Oui, en agrandissant l'ouverture du bras", en: 'Yes, by making the opening of the arm larger' }
        why:
          fr: Une cote moyenne déplace l'intervalle de Ja sans le rétrécir.
          en: A mid size moves the range of Ja without narrowing it.
      C:
        text: { fr: 'Non, la somme des IT dépasse le budget', en: 'No, the tolerances add up to more than the budget' }
        correct: true
        why:
          fr: Le budget n'est que de $budget mm. Avec six maillons indépendants, un calcul statistique se justifie.
          en: The budget is only $budget mm. With six independent links, a statistical sum is justified.
  bearing-sigma: { ask: value, of: sigma a3 }
  share: { ask: allocation, of: Ja, free: [a1, a2, a7], points: 4 }
