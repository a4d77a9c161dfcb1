format: 1
title: { fr: 'Deux conditions, deux méthodes', en: 'Two conditions, two methods' }
lesson: choosing-a-method
difficulty: 1
statement:
  fr: |
    Ce réducteur de convoyeur a deux conditions à tenir. Le pignon ne doit pas frotter dans le boîtier : il lui faut un dégagement Jd d'au moins $clear mm. Et l'arbre demande un jeu axial Ja de $low à $high mm.

    Les pièces sont sous-traitées, et personne ne contrôle leurs lots. Les deux roulements sortent du même carton ; on néglige leur différence de largeur. Un réducteur défectueux se repère à l'essai. Choisissez une méthode pour chaque condition, puis appliquez-la.
  en: |
    This conveyor gearbox has two conditions to meet. The pinion must not rub on the housing, and needs a clearance Jd of at least $clear mm. And the shaft needs an end float Ja of $low to $high mm.

    The parts are subcontracted, and nobody checks their batches. Both bearings come from one box, and the difference in their widths is negligible. A faulty gearbox is caught on test. Choose a method for each condition, and then apply it.
variables:
  bearing: [12, 14, 15]
  pinion: { from: 22, to: 28 }
  spacer: { from: 8, to: 11 }
  housingDev: [0.08, 0.1]
  dev: [0.05, 0.06]
  windowDev: [0.3, 0.4, 0.5]
  gap: [0.25, 0.3, 0.35]
  clear: [1.5, 2]
  low: [0.1, 0.15]
  high: [0.7, 0.8]
  housing: 2*bearing + pinion + spacer + 5 + gap
  window: bearing + 3
mechanism: bearing-shaft
dimensions:
  a1:
    size: $housing ±$housingDev
    label: { fr: "Boîtier, de l'épaulement à la face droite", en: 'Housing, from shoulder to right face' }
    model: uniform
  a3:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement gauche, en: Width of the left bearing }
    model: uniform
    batch: R
  a4: { size: $pinion ±$dev, label: { fr: Largeur du moyeu du pignon, en: Width of the pinion hub }, model: uniform }
  a5: { size: $spacer ±$dev, label: { fr: Longueur de l'entretoise, en: Length of the spacer }, model: uniform }
  a6:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement droit, en: Width of the right bearing }
    model: uniform
    batch: R
  a7:
    size: 5 ±0.05
    label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot }
    model: uniform
  d1:
    size: $window ±$windowDev
    label: { fr: "Boîtier, de l'épaulement à la fenêtre", en: 'Housing, from shoulder to window' }
    model: uniform
  d4: { size: 6 ±0.1, label: { fr: 'Pignon, du moyeu à la denture', en: 'Pinion, from hub to teeth' }, model: uniform }
requirements:
  Jd:
    label: { fr: Dégagement du pignon, en: Clearance of the pinion }
    from: 1.inner-left
    to: 4.teeth
    links: { 1: d1, 3: a3, 4: d4 }
    min: $clear
  Ja:
    label: { fr: Jeu axial de l'arbre, en: End float of the shaft }
    from: 6.right
    to: 7.spigot
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9, 10: a10, 11: a11, 12: a12 }
    min: $low
    max: $high
    method: statistical
questions:
  pinion-method: { ask: choice, of: Jd, about: method, batchesChecked: false, points: 0.5 }
  shaft-method: { ask: choice, of: Ja, about: method, batchesChecked: false, points: 0.5 }
  pinion: { ask: value, of: Jd min }
  shaft: { ask: value, of: Ja min, points: 3 }
  verdict: { ask: choice, of: Ja, about: met, points: 0.5 }
