format: 1
mechanism: rotary-shear
dimensions:
  a2: { size: "12 0/-0,12", model: uniform, batch: bearings, withinSigma: 0.005 }
  a3: { size: "12 0/-0,12", model: uniform, batch: bearings, withinSigma: 0.005 }
  a4: { size: "27,1 ±0,02", model: uniform }
  a5: { size: "21 ±0,02", model: uniform }
  a6: { size: "2 ±0,01", model: uniform }
  a7: { size: "8 ±0,015", model: uniform }
requirements:
  Ja:
    from: 7.right
    to: 8.left
    links: { 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7 }
    min: 0.03
    max: 0.17
    method: statistical
