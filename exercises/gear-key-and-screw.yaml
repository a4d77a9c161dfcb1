format: 1
title: { fr: Une clavette et une vis, en: A key and a screw }
lesson: worst-case
difficulty: 2
statement:
  fr: |
    Cette roue de treuil se change sur chantier, sans lime ni rondelle de fortune. Elle doit s'enfiler par-dessus sa clavette : c'est le jeu Ja. La vis doit ensuite la serrer sans talonner : c'est la réserve de taraudage Jb.

    Chaque condition n'a qu'une limite. Vérifiez-les pour n'importe quelles pièces de rechange conformes.
  en: |
    This winch gear gets changed on site, with no file and no odd washers to hand. It has to slide on over its key, which is the clearance Ja. The screw must then clamp it without bottoming, which is the tapping reserve Jb.

    Each condition has only one limit. Check them for any conforming spares whatever.
variables:
  diameter: [24, 25, 28, 30]
  keyway: [3.2, 3.3, 3.4]
  hub: { from: 34, to: 42, step: 2 }
  spacer: [6, 7, 8]
  hubDev: [0.1, 0.15, 0.2]
  tapDev: [0.5, 0.8]
  reserve: [4, 4.5, 5]
  underSeat: diameter - 4
  overKeyway: diameter + keyway
  tap: hub + spacer + 4 - 25 - reserve
mechanism: keyed-gear
dimensions:
  a1:
    size: $underSeat 0/-0.2
    label: { fr: 'Arbre, sous le fond de la rainure', en: 'Shaft, below the floor of the keyseat' }
  a2: { size: $overKeyway +0.2/0, label: { fr: 'Alésage, rainure comprise', en: 'Bore, over the keyway' } }
  a6: { size: 7 0/-0.09, label: { fr: Hauteur de la clavette, en: Height of the key }, fixed: true }
  b1:
    size: $tap ±$tapDev
    label: { fr: "Arbre, de l'épaulement à la fin du taraudage", en: 'Shaft, from shoulder to end of tapping' }
  b2: { size: $hub ±$hubDev, label: { fr: Largeur du moyeu, en: Width of the hub } }
  b3: { size: $spacer ±0.1, label: { fr: Épaisseur de l'entretoise, en: Thickness of the spacer } }
  b4: { size: 4 ±0.2, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer } }
  b5: { size: 25 ±0.42, label: { fr: Longueur de la vis sous tête, en: Length of the screw under its head }, fixed: true }
  b6: { size: 25 0/-0.2, label: { fr: Longueur de la clavette, en: Length of the key }, fixed: true }
requirements:
  Ja:
    label: { fr: Jeu au-dessus de la clavette, en: Clearance over the key }
    from: 6.top
    to: 2.keyway
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6 }
    min: 0.2
  Jb:
    label: { fr: Réserve de taraudage, en: Tapping reserve }
    from: 1.tap
    to: 5.end
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5, 6: b6 }
    min: 3
questions:
  key-equation: { ask: equation, of: Ja min }
  key-min: { ask: value, of: Ja min }
  screw-chain: { ask: trace, of: Jb, points: 2 }
  screw-equation: { ask: equation, of: Jb min }
  screw-min: { ask: value, of: Jb min }
  verdict: { ask: choice, of: Jb, about: met, points: 0.5 }
