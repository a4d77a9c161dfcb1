format: 1
mechanism: drill-jig
dimensions:
  a1: 22 H7
  a2: 22 n6
  b2: 14 F7
  b3: 14 h8
requirements:
  Ja: { from: 2.right, to: 1.bore-right, links: { 1: a1, 2: a2 } }
  Jb: { from: 3.right, to: 2.bore-right, links: { 2: b2, 3: b3 } }
