format: 1
mechanism: stack
dimensions:
  a1: 68,2 +0,15/0
  a2: 5 0/-0,05
  a3: 24 0/-0,1
  a4: 14 0/-0,05
  a5: 20 0/-0,1
  a6: 5 0/-0,05
requirements:
  Ja: { from: 6.right, to: 1.inner-right, links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6 }, min: 0.2, max: 0.7 }
