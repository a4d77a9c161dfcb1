# It meets its limits with every part at its maximum, and with every part at its minimum, but not in between.
format: 1
mechanism: roller
dimensions:
  a1: { size: '40 ±0,15', label: { fr: Chape, en: Clevis } }
  a2: { size: '2 ±0,1', label: { fr: Rondelle, en: Washer } }
  a3: { size: '35,6 ±0,15', label: { fr: Galet, en: Roller } }
  a4: { size: '2 ±0,1', label: { fr: Rondelle, en: Washer } }
requirements:
  Ja: { from: 4.right, to: 1.inner-right, links: { 1: a1, 2: a2, 3: a3, 4: a4 }, min: 0.2, max: 0.6 }
