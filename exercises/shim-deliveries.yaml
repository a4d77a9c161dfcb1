format: 1
title: { fr: Trois lots de cales à la réception, en: Three batches of shims at goods inwards }
lesson: semi-quadratic-models
difficulty: 1
statement:
  fr: |
    La cale (6) de cette cisaille fixe le jeu entre les molettes. Son épaisseur a6 a été tolérancée selon le modèle (6+2)σ, et le dessin le précise : on juge donc chaque lot sur sa moyenne et sur son écart type.

    Trois lots attendent à la réception. Pour gagner une étagère, le magasinier voudrait ensuite verser L1 et L2 dans le même bac, qu'on appellera M.
  en: |
    The shim (6) of this rotary shear sets the clearance between the knives. Its thickness a6 was toleranced by the (6+2)σ model, and the drawing says so: each batch is judged on its mean and its standard deviation.

    Three batches are waiting at goods inwards. To save a shelf, the storekeeper would then like to tip L1 and L2 into one bin, which we shall call M.
variables:
  shim: [1.5, 2, 2.5, 3, 4]
  dev: [0.02, 0.04]
  near: [0.6, 0.8, 0.9]
  tight: [0.6, 0.8, 0.9]
  far: [-1.6, -1.2, -0.6, 0.4, 1.4]
  loose: [0.4, 0.8, 1.2, 1.4]
  eighth: dev/4
  mean1: shim + near*eighth
  mean2: shim - near*eighth
  sigma12: tight*eighth
  mean3: shim + far*eighth
  sigma3: loose*eighth
mechanism: rotary-shear
dimensions:
  a6:
    size: $shim ±$dev
    label: { fr: Épaisseur de la cale, en: Thickness of the shim }
    model: semi-quadratic
    part: 6
batches:
  L1: { of: a6, label: { fr: Lot du lundi, en: Monday's batch }, mean: $mean1, sigma: $sigma12 }
  L2: { of: a6, label: { fr: Lot du mardi, en: Tuesday's batch }, mean: $mean2, sigma: $sigma12 }
  L3: { of: a6, label: { fr: Lot du mercredi, en: Wednesday's batch }, mean: $mean3, sigma: $sigma3 }
  M: { label: { fr: Le bac, en: The bin }, mix: { L1: 500, L2: 500 } }
questions:
  range: { ask: value, of: ITR a6 }
  monday: { ask: choice, of: L1, about: accepted, points: 0.5 }
  wednesday: { ask: choice, of: L3, about: accepted, points: 0.5 }
  mix-sigma:
    ask: value
    of: sigma M
    points: 2
    within: 0.0001
    hints:
      - fr: La variance du bac est celle des lots, augmentée du carré de la demi-distance entre leurs moyennes.
        en: The variance of the bin is that of the batches, plus the square of half the distance between their means.
  mix: { ask: choice, of: M, about: accepted, points: 0.5 }
