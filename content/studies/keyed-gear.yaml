format: 1
mechanism: keyed-gear
dimensions:
  a1: 43 ±0,2
  a2: 37 ±0,1
  a3: 7 ±0,1
  b1: 19 0/-1
  b2: 37 ±0,1
  b3: 7 ±0,1
  b4: 4 ±0,2
  b5: 25 ±0,4
  c1: 20 0/-0,2
  c2: 27,3 +0,2/0
  c6: 7 0/-0,09
requirements:
  Ja:
    label: { fr: Retrait de l'arbre, en: Set-back of the shaft }
    from: 1.end
    to: 4.left
    links: { 1: a1, 2: a2, 3: a3 }
    min: 0.5
  Jb:
    label: { fr: Réserve de taraudage, en: Tapping reserve }
    from: 1.tap
    to: 5.end
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5 }
    min: 3
  Jc:
    label: { fr: Jeu sur la clavette, en: Clearance over the key }
    from: 6.top
    to: 2.keyway
    links: { 1: c1, 2: c2, 6: c6 }
    min: 0.3
