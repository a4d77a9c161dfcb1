format: 1
title: { fr: "Un coussinet, deux ajustements", en: 'One bush, two fits' }
lesson: iso-fits
difficulty: 1
statement:
  fr: |
    Cette poulie tend la courroie d'une faucheuse. Son coussinet tourne sur l'axe avec un ajustement Ø$bore H$hole/f$shaft, et il est monté dans la poulie avec un ajustement Ø$outer H7/s$bush.

    Le fabricant du coussinet recommande un jeu au diamètre Ja compris entre $low et $high mm. Vérifiez le dessin avant de lancer la série. Les écarts sont donnés ; répondez en millimètres.
  en: |
    This pulley tensions the belt of a mower. Its bush turns on the pin with a fit of Ø$bore H$hole/f$shaft, and is held in the pulley with a fit of Ø$outer H7/s$bush.

    The maker of the bush recommends a clearance Ja of $low to $high mm on the diameter. Check the drawing before the batch is started. The deviations are given; answer in millimetres.
variables:
  bore: [12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35]
  wall: [3, 4]
  hole: [7, 8, 9]
  bush: [6, 7]
  low: [0.01, 0.015, 0.02]
  high: [0.08, 0.1, 0.12]
  shaft: hole - 1
  outer: bore + 2*wall
mechanism: bushed-pulley
dimensions:
  a2: { size: $bore f$shaft, label: { fr: Diamètre de l'axe, en: Diameter of the pin } }
  a4: { size: $bore H$hole, label: { fr: Alésage du coussinet monté, en: Bore of the bush once fitted } }
  b3: { size: $outer H7, label: { fr: Alésage de la poulie, en: Bore of the pulley } }
  b4: { size: $outer s$bush, label: { fr: Diamètre extérieur du coussinet, en: Outside diameter of the bush } }
requirements:
  Ja:
    label: { fr: Jeu du coussinet sur l'axe, en: Clearance of the bush on the pin }
    from: 2.top
    to: 4.bore-top
    links: { 2: a2, 4: a4 }
    min: $low
    max: $high
  Jb:
    label: { fr: Jeu ou serrage dans la poulie, en: Clearance or interference in the pulley }
    from: 4.top
    to: 3.bore-top
    links: { 3: b3, 4: b4 }
questions:
  largest-pin: { ask: value, of: a2 max }
  least: { ask: value, of: Ja min }
  greatest: { ask: value, of: Ja max }
  verdict: { ask: choice, of: Ja, about: met, points: 0.5 }
  loosest:
    ask: value
    of: Jb max
    hints:
      - fr: Gardez le signe. Un jeu négatif est un serrage, et le plus grand jeu est alors le plus faible serrage.
        en: Keep the sign. A negative clearance is an interference, and the greatest clearance is then the lightest grip.
  fit: { ask: choice, of: Jb, about: fit, points: 0.5 }
