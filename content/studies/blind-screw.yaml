format: 1
mechanism: blind-screw
dimensions:
  a1: 19 +1/0
  a2: 11 ±0,2
  a3: 1,6 ±0,2
  a4: 25 ±0,4
  b2: 11 ±0,2
  b3: 1,6 ±0,2
  b4: 8 0/-1
requirements:
  Ja: { from: 1.tap, to: 4.end, links: { 1: a1, 2: a2, 3: a3, 4: a4 }, min: 3 }
  Jb: { from: 1.top, to: 4.thread, links: { 2: b2, 3: b3, 4: b4 }, min: 3 }
