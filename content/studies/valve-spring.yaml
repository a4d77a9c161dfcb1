format: 1
mechanism: clamped-stack
dimensions:
  b3: 10 ±0,3
  b7: 2
requirements:
  Jb: { from: 7.back, to: 4.left, links: { 3: b3, 7: b7 } }
