format: 1
mechanism: roller
dimensions:
  a1: { size: "40 +0,1/0", label: { fr: Ouverture de la chape, en: Clevis opening } }
  a2: 2 ±0,05
  a3: { size: "35,7 0/-0,1", label: { fr: Largeur du galet, en: Roller width } }
  a4: 2 ±0,05
requirements:
  Ja: { from: 4.right, to: 1.inner-right, links: { 1: a1, 2: a2, 3: a3, 4: a4 }, min: 0.2, max: 0.6 }
