format: 1
mechanism: gear-pump
dimensions:
  a1: { size: "24,035", label: { fr: Corps, en: Body } }
  a2: { size: 6, label: { fr: Flasque, en: Plate } }
  a3: { size: 18, label: { fr: Pignon, en: Gear } }
requirements:
  Ja: { from: 3.right, to: 4.left, links: { 1: a1, 2: a2, 3: a3 }, min: 0.02, max: 0.05, method: inertial }
