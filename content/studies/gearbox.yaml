# The closing case study. L is the length of a part along the stack; W1 places the window of the housing.
format: 1
title: { fr: Arbre d'entrée d'un réducteur, en: Input shaft of a gearbox }
mechanism: bearing-shaft
dimensions:
  L1:
    { size: 63.28 ±0.08, label: { fr: Boîtier, en: Housing }, model: uniform, weight: 3, cost: 8, minTolerance: 0.08 }
  W1: { size: 13 ±0.08, label: { fr: Fenêtre, en: Window }, model: uniform, weight: 2, cost: 4, minTolerance: 0.06 }
  L2: { size: 100.5 ±0.08, label: { fr: Arbre, en: Shaft }, model: uniform, weight: 3, cost: 4, minTolerance: 0.08 }
  L3:
    { size: 12 0/-0.12, label: { fr: Roulement gauche, en: Left bearing }, model: uniform, batch: B, fixed: true }
  L4: { size: 25 ±0.08, label: { fr: Pignon, en: Pinion }, model: uniform, weight: 2, cost: 2, minTolerance: 0.04 }
  L5: { size: 9 ±0.08, label: { fr: Entretoise, en: Spacer }, model: uniform, weight: 1, cost: 1, minTolerance: 0.02 }
  L6:
    { size: 12 0/-0.12, label: { fr: Roulement droit, en: Right bearing }, model: uniform, batch: B, fixed: true }
  L7: { size: 5 ±0.08, label: { fr: Couvercle, en: Cover }, model: uniform, weight: 2, cost: 2, minTolerance: 0.03 }
  L8: { size: 23 ±0.08, label: { fr: Douille, en: Sleeve }, model: uniform, weight: 1, cost: 1, minTolerance: 0.04 }
  L9: { size: 18 ±0.08, label: { fr: Poulie, en: Pulley }, model: uniform, weight: 2, cost: 2, minTolerance: 0.04 }
  L10: { size: 1.2 0/-0.06, label: { fr: Anneau élastique, en: Circlip }, model: uniform, fixed: true }
requirements:
  Ja:
    label: { fr: Jeu axial de l'arbre, en: End float of the shaft }
    from: 6.right
    to: 7.spigot
    links: { 1: L1, 3: L3, 4: L4, 5: L5, 6: L6, 7: L7 }
    method: statistical
    min: 0.1
    max: 0.7
  Jb:
    label: { fr: Jeu de l'anneau élastique, en: Clearance of the circlip }
    from: 9.right
    to: 10.left
    links: { 2: L2, 3: L3, 4: L4, 5: L5, 6: L6, 8: L8, 9: L9, 10: L10 }
    method: statistical
    min: 0.05
    max: 0.85
  Jc:
    label: { fr: Position du pignon, en: Position of the pinion }
    from: 1.inner-left
    to: 4.right
    links: { 1: W1, 3: L3, 4: L4 }
    min: 23.78
    max: 24.1
