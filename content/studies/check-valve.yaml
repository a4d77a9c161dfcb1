# Js is the play that the stack would have with the flange down on the body: it must be negative.
format: 1
mechanism: clamped-stack
dimensions:
  s1: 42 +0,1/0
  s2: 8 ±0,05
  s3: { size: "23 ±0,05", label: { fr: Longueur de l'entretoise, en: Spacer length } }
  s4: 6 ±0,05
  s5: 5,5 ±0,05
requirements:
  Js: { from: 5.flange, to: 1.right, links: { 1: s1, 2: s2, 3: s3, 4: s4, 5: s5 }, min: -0.7, max: -0.2 }
