format: 1
title: { fr: Le joint et le ressort, en: The seal and the spring }
lesson: minimal-chain
difficulty: 2
statement:
  fr: |
    Ce clapet protège une pompe contre les retours d'eau. L'espace Ja sous la bride décide de l'écrasement du joint : trop grand, le clapet fuit vers l'extérieur. La place Jb laissée au ressort décide de la pression d'ouverture.

    Le clapet est dessiné fermé, vis serrées. Trouvez de quelles cotes dépendent ces deux conditions.
  en: |
    This valve protects a pump against back-flow. The space Ja under the flange decides how hard the O-ring is squeezed: too large, and the valve weeps. The room Jb left for the spring decides the pressure at which it opens.

    The valve is drawn shut, with its screws tight. Find the sizes that these two conditions depend on.
variables:
  seat: [7, 8, 9]
  spacer: { from: 20, to: 26 }
  stop: [5, 6]
  spigot: [5, 6, 8]
  gap: [0.3, 0.4, 0.5]
  poppet: [3.5, 4, 4.5]
  bore: seat + spacer + stop + spigot - gap
  spring: spacer + 4
mechanism: clamped-stack
dimensions:
  a1: { size: $bore, label: { fr: Profondeur de l'alésage du corps, en: Depth of the bore in the body } }
  a2: { size: $seat, label: { fr: Épaisseur du siège, en: Thickness of the seat } }
  a3: { size: $spacer, label: { fr: Longueur de l'entretoise, en: Length of the spacer } }
  a4: { size: $stop, label: { fr: Épaisseur de la butée, en: Thickness of the spring stop } }
  a5: { size: $spigot, label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot } }
  a6: { size: 3, label: { fr: Diamètre de tore du joint, en: Section of the O-ring } }
  b2: { size: $seat, label: { fr: Épaisseur du siège, en: Thickness of the seat } }
  b3: { size: $spacer, label: { fr: Longueur de l'entretoise, en: Length of the spacer } }
  b7: { size: $poppet, label: { fr: Épaisseur du plateau du clapet, en: Thickness of the poppet's disc } }
  b8: { size: $spring, label: { fr: Longueur libre du ressort, en: Free length of the spring } }
requirements:
  Ja:
    label: { fr: Espace sous la bride, en: Space under the flange }
    from: 1.right
    to: 5.flange
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9 }
  Jb:
    label: { fr: Place du ressort, en: Room for the spring }
    from: 7.back
    to: 4.left
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5, 6: b6, 7: b7, 8: b8, 9: b9 }
questions:
  flange-chain: { ask: trace, of: Ja, points: 3 }
  flange-equation: { ask: equation, of: Ja }
  spring-chain: { ask: trace, of: Jb, points: 2 }
  spring-room: { ask: value, of: Jb }
  spare-part:
    ask: choice
    points: 0.5
    prompt:
      fr: Le magasin livre un ressort plus long de 2 mm. Une fois le clapet remonté, qu'est-ce qui a changé ?
      en: The stores send a spring that is 2 mm longer. With the valve put back together, what has changed?
    options:
      A:
        text: { fr: "L'effort du ressort, mais ni Ja ni Jb", en: 'The force in the spring, but neither Ja nor Jb' }
        correct: true
        why:
          fr: Le ressort prend la place que les pièces rigides lui laissent. Il est plus comprimé, et le clapet s'ouvre à une pression plus forte.
          en: The spring takes whatever room the rigid parts leave it. It is compressed further, so the valve opens at a higher pressure.
      B:
        text: { fr: 'Jb a augmenté de 2 mm, mais pas Ja', en: 'Jb has grown by 2 mm, but Ja has not' }
        why:
          fr: Il faudrait que la butée recule, or le couvercle la tient contre l'entretoise.
          en: The spring stop would have to move back, and the cover holds it against the spacer.
      C:
        text:
          fr: Ja et Jb ont augmenté de 2 mm, comme le ressort
          en: Ja and Jb have both grown by 2 mm, like the spring
        why:
          fr: Les vis sont bien plus fortes que le ressort. Le couvercle s'arrête au même endroit.
          en: The screws are far stronger than the spring. The cover stops in the same place.
