# The limits are those of the six-part stack of Anselmetti and Radouani.
format: 1
mechanism: stack
dimensions:
  a1: { size: "68,11 ±0,02", model: semi-quadratic }
  a2: { size: "5 ±0,02", model: semi-quadratic }
  a3: { size: "24 ±0,02", model: semi-quadratic }
  a4: { size: "14 ±0,02", model: semi-quadratic }
  a5: { size: "20 ±0,02", model: semi-quadratic }
  a6: { size: "5 ±0,02", model: semi-quadratic }
requirements:
  Ja:
    from: 6.right
    to: 1.inner-right
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6 }
    min: 0.05
    max: 0.17
    method: statistical
