# The three tolerances are equal, so that only the coefficient tells them apart.
format: 1
dimensions:
  a1: { size: '57 ±0,4', label: { fr: De l'axe au carter, en: Axis to guard } }
  a2: { size: '100 ±0,4', label: { fr: Diamètre de la poulie, en: Pulley diameter } }
  a3: { size: '4 ±0,4', label: { fr: Courroie, en: Belt } }
requirements:
  Ja: { chain: a1 - a2/2 - a3, min: 2 }
