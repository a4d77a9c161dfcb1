# The same valve seen from its O-ring, which sits in the gap under the flange.
format: 1
mechanism: clamped-stack
dimensions:
  a1: 42 +0,1/0
  a2: 8 ±0,05
  a3: 23 ±0,05
  a4: 6 ±0,05
  a5: 5,5 ±0,05
requirements:
  Ja: { from: 1.right, to: 5.flange, links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5 }, min: 0.2, max: 0.7 }
