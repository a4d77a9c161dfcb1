format: 1
title: { fr: 'Serré, à coup sûr ?', en: 'Clamped, every time?' }
lesson: worst-case
difficulty: 2
statement:
  fr: |
    Un fabricant de clapets change de sous-traitant, et celui-ci propose les tolérances du tableau. Js est le jeu qu'aurait l'empilage si la bride portait sur le corps : on le veut négatif.

    Il faut au moins $least mm de serrage pour que le siège ne bouge jamais. Au-delà de $most mm, la bride reste si loin du corps que le joint n'est plus assez écrasé. Peut-on accepter l'offre ?
  en: |
    A valve maker is changing subcontractor, and the new one offers the tolerances in the table. Js is the end play that the stack would have with the flange down on the body, so it has to be negative.

    It takes at least $least mm of interference to be sure that the seat never moves. With more than $most mm, the flange stands so far off the body that the O-ring is not squeezed enough. Can the offer be accepted?
variables:
  spacer: { from: 20, to: 26 }
  seat: [7, 8, 9]
  grip: [0.3, 0.4, 0.5, 0.6]
  boreTol: [0.1, 0.15, 0.2]
  spacerDev: [0.05, 0.1]
  seatTol: [0.04, 0.08]
  least: [0.1, 0.15]
  most: [0.7, 0.8]
  bore: seat + spacer + 11
  spigot: 5 + grip
mechanism: clamped-stack
dimensions:
  s1: { size: $bore +$boreTol/0, label: { fr: Profondeur de l'alésage du corps, en: Depth of the bore in the body } }
  s2: { size: $seat 0/-$seatTol, label: { fr: Épaisseur du siège, en: Thickness of the seat } }
  s3: { size: $spacer ±$spacerDev, label: { fr: Longueur de l'entretoise, en: Length of the spacer } }
  s4: { size: 6 ±0.03, label: { fr: Épaisseur de la butée, en: Thickness of the spring stop } }
  s5: { size: $spigot ±0.05, label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot } }
requirements:
  Js:
    label: { fr: Serrage de l'empilage, en: Interference on the stack }
    from: 5.flange
    to: 1.right
    links: { 1: s1, 2: s2, 3: s3, 4: s4, 5: s5, 6: s6, 7: s7, 8: s8, 9: s9 }
    min: -$most
    max: -$least
questions:
  loosest:
    ask: choice
    points: 0.5
    prompt:
      fr: Quel calcul décrit le clapet le moins serré de la série ?
      en: Which calculation describes the least tightly clamped valve of the run?
    options:
      A:
        text: { fr: Celui de Js mini, en: That of Js min }
        why:
          fr: Js mini est la valeur la plus négative, donc le serrage le plus fort.
          en: Js min is the most negative value, and so the greatest interference.
      B:
        text: { fr: Celui de Js maxi, en: That of Js max }
        correct: true
        why:
          fr: Plus Js est grand, plus l'empilage a de place. Le serrage le plus faible correspond à Js maxi.
          en: The larger Js is, the more room the stack has. The least interference goes with Js max.
  max-equation: { ask: equation, of: Js max }
  max: { ask: value, of: Js max }
  min: { ask: value, of: Js min }
  fit: { ask: choice, of: Js, about: fit, points: 0.5 }
  verdict: { ask: choice, of: Js, about: met, points: 0.5 }
