format: 1
mechanism: clamped-stack
dimensions:
  a1: { size: "42 ±0,025", model: uniform }
  a2: { size: "8 ±0,025", model: uniform }
  a3: { size: "23 ±0,025", model: uniform }
  a4: { size: "6 ±0,025", model: uniform }
  a5: { size: "5,2 ±0,025", model: uniform }
requirements:
  Ja:
    from: 1.right
    to: 5.flange
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5 }
    min: 0.1
    max: 0.3
    method: statistical
