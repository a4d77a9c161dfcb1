format: 1
title: { fr: Une vis à noyer, en: Sinking a screw head }
lesson: sharing-tolerance
difficulty: 3
statement:
  fr: |
    Sur une ligne d'emballage, des barquettes glissent sur ce couvercle. La tête de vis ne doit pas les accrocher, ni former un creux où la saleté s'installe : son retrait Jb doit rester entre $low et $high mm. Il faut aussi $reserve mm de réserve de taraudage, Ja.

    La vis et la rondelle sont des articles normalisés. Il reste deux profondeurs à coter : celle du taraudage et celle du lamage.
  en: |
    On a packing line, trays slide across this cover. The screw head must neither catch them nor leave a pocket for dirt, so its set-back Jb has to stay between $low and $high mm. There must also be $reserve mm of tapping reserve, Ja.

    The screw and the washer are standard items. Two depths are still to be dimensioned: the tapping and the counterbore.
variables:
  screw: [25, 30]
  cover: { from: 9, to: 14 }
  coverDev: [0.1, 0.2, 0.3]
  reserve: [2.5, 3, 4]
  low: [0.1, 0.2, 0.3]
  budget: [0.5, 0.6, 0.7]
  high: low + budget
  tapping: screw - cover - 1 + reserve
mechanism: blind-screw
dimensions:
  a1: { size: $tapping, label: { fr: Profondeur taraudée, en: Depth of the tapped thread } }
  a2: { size: $cover ±$coverDev, label: { fr: Épaisseur du couvercle sous le lamage, en: Cover under the counterbore } }
  a3: { size: 1.6 ±0.2, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer }, fixed: true }
  a4:
    size: $screw ±0.42
    label: { fr: Longueur de la vis sous tête, en: Length of the screw under its head }
    fixed: true
  b2: { size: 10, label: { fr: Profondeur du lamage, en: Depth of the counterbore } }
  b3: { size: 1.6 ±0.2, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer }, fixed: true }
  b4: { size: 8 0/-0.36, label: { fr: Hauteur de la tête de vis, en: Height of the screw head }, fixed: true }
requirements:
  Ja:
    label: { fr: Réserve de taraudage, en: Tapping reserve }
    from: 1.tap
    to: 4.end
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5 }
    min: $reserve
  Jb:
    label: { fr: Retrait de la tête, en: Set-back of the head }
    from: 4.top
    to: 2.top
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5 }
    min: $low
    max: $high
questions:
  reserve-equation: { ask: equation, of: Ja min }
  tapping: { ask: dimension, of: Ja, unknown: a1, points: 2 }
  head-equation: { ask: equation, of: Jb }
  counterbore: { ask: dimension, of: Jb, unknown: b2, points: 2 }
