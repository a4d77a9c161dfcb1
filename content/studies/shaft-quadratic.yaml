format: 1
mechanism: bearing-shaft
dimensions:
  a1: 63,13 ±0,1
  a3: { size: "12 0/-0,12", fixed: true }
  a4: 25 ±0,05
  a5: 9 ±0,03
  a6: { size: "12 0/-0,12", fixed: true }
  a7: 5 ±0,04
requirements:
  Ja:
    from: 6.right
    to: 7.spigot
    links: { 1: a1, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7 }
    min: 0.1
    max: 0.4
    method: statistical
