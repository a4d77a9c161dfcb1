# Five kinds of part, each with a model of its own.
format: 1
mechanism: disc-brake
dimensions:
  a1: { size: "42,75 ±0,08", model: semi-quadratic }
  a2: { size: "18 ±0,05", model: semi-quadratic, sigma: 0.01 }
  a3: { size: "4 ±0,06", model: uniform, batch: discs }
  a4: { size: "2 ±0,04", model: centred, q: 2, batch: plates }
  a5: { size: "4 ±0,06", model: uniform, batch: discs }
  a6: { size: "2 ±0,04", model: centred, q: 2, batch: plates }
  a7: { size: "4 ±0,06", model: uniform, batch: discs }
  a8: { size: "8 ±0,05", model: quadratic }
requirements:
  Ja:
    from: 7.right
    to: 8.spigot
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8 }
    min: 0.5
    max: 1
    method: statistical
