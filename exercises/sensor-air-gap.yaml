format: 1
title: { fr: L'entrefer d'un capteur, en: The air gap of a sensor }
lesson: choosing-a-method
difficulty: 2
statement:
  fr: |
    Au milieu de sa traverse, ce capteur inductif détecte le passage d'un coulisseau. L'entrefer Ja, entre le dessus du coulisseau et la face du capteur, doit rester entre $low et $high mm sans réglage.

    On construit une cinquantaine de postes par an, sans contrôle des lots. Le capteur et les colonnettes sont achetés ; les deux colonnettes d'un poste viennent du même sachet, et l'on néglige leur différence de longueur. Les cotes moyennes centrent Ja.
  en: |
    From the middle of its crossbar, this inductive sensor detects a passing slide. The air gap Ja, from the top of the slide to the face of the sensor, must be between $low and $high mm without adjustment.

    About fifty stations are built a year, with no checks on batches. The sensor and the pillars are bought in. The two pillars of a station come from one bag, and the difference in their lengths is negligible. The mid sizes centre Ja.
variables:
  pillar: [30, 35, 40]
  bar: [8, 10, 12]
  sensor: [28, 30, 32]
  pillarDev: [0.06, 0.08]
  sensorDev: [0.05, 0.06]
  low: [0.5, 0.6, 0.8]
  budget: [0.46, 0.5]
  high: low + budget
  slide: pillar + bar + 2 - sensor - low - budget/2
mechanism: sensor-bridge
dimensions:
  a2:
    size: $pillar ±$pillarDev
    label: { fr: Longueur de la colonnette gauche, en: Length of the left pillar }
    model: uniform
    batch: C
    fixed: true
    part: 2
  a3:
    size: $pillar ±$pillarDev
    label: { fr: Longueur de la colonnette droite, en: Length of the right pillar }
    model: uniform
    batch: C
    fixed: true
    part: 3
  a4:
    size: $bar
    label: { fr: Épaisseur de la traverse, en: Thickness of the crossbar }
    model: uniform
    part: 4
    process: { fr: Fraisage, en: Milling }
    minTolerance: 0.08
  a5:
    size: 2
    label: { fr: Épaisseur de la rondelle, en: Thickness of the washer }
    model: uniform
    part: 5
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.05
  a6:
    size: $sensor ±$sensorDev
    label: { fr: Longueur du capteur sous tête, en: Length of the sensor under its head }
    model: uniform
    part: 6
    fixed: true
  a7:
    size: $slide
    label: { fr: Hauteur du coulisseau, en: Height of the slide }
    model: uniform
    part: 7
    process: { fr: Fraisage, en: Milling }
    minTolerance: 0.08
requirements:
  Ja:
    label: { fr: Entrefer, en: Air gap }
    chain: (a2 + a3)/2 + a4 + a5 - a6 - a7
    drawn: { from: 7.top, to: 6.nose }
    min: $low
    max: $high
    method: statistical
questions:
  equation:
    ask: equation
    of: Ja
    points: 2
    hints:
      - fr: Si une seule colonnette grandit, de combien monte le milieu de la traverse ?
        en: If only one pillar grows, how far does the middle of the crossbar rise?
  method: { ask: choice, of: Ja, about: method, batchesChecked: false, points: 0.5 }
  sigma-equation: { ask: equation, of: sigma Ja, points: 2 }
  share: { ask: allocation, of: Ja, points: 4 }
