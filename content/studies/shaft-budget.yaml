# The shaft on two bearings before its machined parts have tolerances.
format: 1
mechanism: bearing-shaft
dimensions:
  a1:
    size: 63
    label: { fr: Boîtier, en: Housing }
    process: { fr: Alésage, en: Boring }
    minTolerance: 0.12
    weight: 4
  a3: { size: '12 0/-0,12', fixed: true }
  a4:
    size: 25
    label: { fr: Pignon, en: Pinion }
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.05
    weight: 2
  a5:
    size: 9
    label: { fr: Entretoise, en: Spacer }
    process: { fr: Rectification, en: Grinding }
    minTolerance: 0.02
    weight: 1
  a6: { size: '12 0/-0,12', fixed: true }
  a7:
    size: 5
    label: { fr: Couvercle, en: Cover }
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.05
    weight: 2
requirements:
  Ja: { from: 6.right, to: 7.spigot, links: { 1: a1, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7 }, min: 0.1, max: 0.7 }
