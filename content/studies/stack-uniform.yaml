# The limits are those of the six-part stack of Anselmetti and Radouani.
format: 1
mechanism: stack
dimensions:
  a1: { size: "68,11 ±0,015", model: uniform }
  a2: { size: "5 ±0,015", model: uniform }
  a3: { size: "24 ±0,015", model: uniform }
  a4: { size: "14 ±0,015", model: uniform }
  a5: { size: "20 ±0,015", model: uniform }
  a6: { size: "5 ±0,015", model: uniform }
requirements:
  Ja:
    from: 6.right
    to: 1.inner-right
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6 }
    min: 0.05
    max: 0.17
    method: statistical
