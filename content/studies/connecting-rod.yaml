format: 1
mechanism: connecting-rod
dimensions:
  a2: 24 ±0,2
  a3: 41 ±0,3
  a4: 2,5 ±0,2
  a5: 10 0/-0,4
  c1: 20 -0,1/-0,2
  c3: 20 +0,1/0
requirements:
  Ja: { from: 5.right, to: 3.end, links: { 2: a2, 3: a3, 4: a4, 5: a5 }, min: 3 }
  Jc: { from: 3.head, to: 1.left, links: { 1: c1, 3: c3 }, min: 0.1, max: 0.4 }
