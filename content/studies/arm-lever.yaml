# a2 is the position of the post's top face, and b2 its parallelism. The pad is at L = 2E, so 2L/E - 1 = 3.
format: 1
mechanism: overhung-arm
dimensions:
  a1: { size: "12 ±0,05", model: uniform }
  a2: { size: "36 ±0,05", model: uniform, part: 2 }
  b2: { size: "0 ±0,02", model: uniform, part: 2 }
  a3: { size: "12 ±0,05", model: uniform }
  a4: { size: "2 ±0,05", model: uniform }
  a5: { size: "8 ±0,05", model: uniform }
requirements:
  Jh: { chain: a1 + a2 + 3*b2 + a3 + a4 + a5, min: 69.78, max: 70.22, method: statistical }
