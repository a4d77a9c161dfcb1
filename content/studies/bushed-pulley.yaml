format: 1
mechanism: bushed-pulley
dimensions:
  D: 20 H8
  d: 20 f7
  D3: 28 H7
  d4: 28 s6
requirements:
  Ja: { from: 2.top, to: 4.bore-top, links: { 4: D, 2: d }, min: 0.015, max: 0.08 }
  Jb: { from: 4.top, to: 3.bore-top, links: { 3: D3, 4: d4 } }
