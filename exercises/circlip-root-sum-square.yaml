format: 1
title: { fr: Huit cotes derrière un anneau, en: Eight sizes behind a circlip }
lesson: quadratic-method
difficulty: 1
statement:
  fr: |
    Sur la ligne de montage d'un réducteur, un robot pose l'anneau élastique en dernier. Il faut un jeu Jb d'au moins $low mm pour que l'anneau entre dans la gorge ; au-delà de $high mm, la poulie se promène le long de l'arbre.

    Tous les fournisseurs livrent des lots centrés, dont l'écart type vaut le sixième de l'IT. Vérifiez ce jeu par la méthode quadratique.
  en: |
    On a gearbox assembly line, a robot fits the circlip last. It needs a clearance Jb of at least $low mm to get it into the groove; with more than $high mm, the pulley shuttles along the shaft.

    Every supplier delivers centred batches whose standard deviation is a sixth of the tolerance. Check the clearance by the quadratic method.
variables:
  bearing: [12, 14, 15]
  pinion: { from: 22, to: 28 }
  spacer: { from: 8, to: 11 }
  shaftDev: [0.05, 0.08, 0.1]
  sleeveDev: [0.04, 0.07, 0.11]
  pulleyDev: [0.05, 0.09]
  gap: [0.1, 0.15, 0.2]
  low: [0.05, 0.1]
  high: [0.5, 0.55]
  shaft: 2*bearing + pinion + spacer + 39.2 + gap
mechanism: bearing-shaft
dimensions:
  b2:
    size: $shaft ±$shaftDev
    label:
      fr: Arbre, de l'épaulement au flanc droit de la gorge
      en: Shaft, from shoulder to right side of groove
  b3: { size: $bearing 0/-0.12, label: { fr: Largeur du roulement gauche, en: Width of the left bearing } }
  b4: { size: $pinion ±0.05, label: { fr: Largeur du moyeu du pignon, en: Width of the pinion hub } }
  b5: { size: $spacer ±0.03, label: { fr: Longueur de l'entretoise, en: Length of the spacer } }
  b6: { size: $bearing 0/-0.12, label: { fr: Largeur du roulement droit, en: Width of the right bearing } }
  b8: { size: 23 ±$sleeveDev, label: { fr: Longueur de la douille, en: Length of the sleeve } }
  b9: { size: 15 ±$pulleyDev, label: { fr: Largeur du moyeu de la poulie, en: Width of the pulley hub } }
  b10: { size: 1.2 0/-0.06, label: { fr: Épaisseur de l'anneau, en: Thickness of the circlip } }
requirements:
  Jb:
    label: { fr: Jeu de montage de l'anneau, en: Clearance of the circlip }
    from: 9.right
    to: 10.left
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5, 6: b6, 7: b7, 8: b8, 9: b9, 10: b10, 11: b11, 12: b12 }
    min: $low
    max: $high
    method: statistical
questions:
  tolerance-equation: { ask: equation, of: IT Jb }
  tolerance: { ask: value, of: IT Jb, points: 2 }
  mean:
    ask: value
    of: Jb mean
    hints:
      - fr: "Trois cotes ont des écarts dissymétriques : leur cote moyenne n'est pas leur cote nominale."
        en: Three sizes have one-sided deviations, so their mid size is not their nominal.
  greatest: { ask: value, of: Jb max }
  capability: { ask: value, of: Cpk Jb }
  dominant: { ask: choice, of: Jb, about: dominant, points: 0.5 }
