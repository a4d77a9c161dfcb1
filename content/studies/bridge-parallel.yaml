format: 1
mechanism: sensor-bridge
dimensions:
  a2: { size: "34 ±0,1", model: uniform, batch: pillars }
  a3: { size: "34 ±0,1", model: uniform, batch: pillars }
  a4: { size: "10 ±0,04", model: uniform }
  a5: { size: "2 ±0,04", model: uniform }
  a6: { size: "30,2 ±0,05", model: uniform }
  a7: { size: "15 ±0,05", model: uniform }
requirements:
  Ja: { chain: (a2 + a3)/2 + a4 + a5 - a6 - a7, min: 0.6, max: 1, method: statistical }
