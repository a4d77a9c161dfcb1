format: 1
title: { fr: Un risque que l'on choisit, en: A risk of your own choosing }
lesson: scatter
difficulty: 2
statement:
  fr: |
    Ces clapets passent tous au banc avant de partir, et changer une entretoise ne prend que deux minutes. L'espace Ja sous la bride doit valoir au moins $low mm pour que l'empilage soit serré, et au plus $high mm pour que le joint reste comprimé.

    L'atelier admet donc environ six clapets sur mille au-delà de chaque limite, soit p = 2,5. Les cinq cotes sont indépendantes et réparties uniformément dans leur tolérance. Attention : leurs écarts ne sont pas tous symétriques.
  en: |
    Every one of these valves is tested before it leaves, and changing a spacer takes only two minutes. The gap Ja under the flange must be at least $low mm for the stack to be clamped, and at most $high mm for the O-ring to stay squeezed.

    So the shop will accept about six valves in a thousand beyond each limit, which means p = 2.5. The five sizes are independent and spread evenly over their tolerances. Take care: not all their deviations are symmetrical.
variables:
  seat: [7, 8, 9]
  spacer: { from: 20, to: 26 }
  boreTol: [0.06, 0.08]
  spacerTol: [0.05, 0.06]
  dev: [0.025, 0.03]
  gap: [0.3, 0.35, 0.4]
  low: [0.1, 0.15, 0.2]
  high: [0.4, 0.45]
  bore: seat + spacer + 11 - gap
mechanism: clamped-stack
dimensions:
  a1:
    size: $bore +$boreTol/0
    label: { fr: Profondeur de l'alésage du corps, en: Depth of the bore in the body }
    model: uniform
  a2: { size: $seat ±$dev, label: { fr: Épaisseur du siège, en: Thickness of the seat }, model: uniform }
  a3: { size: $spacer 0/-$spacerTol, label: { fr: Longueur de l'entretoise, en: Length of the spacer }, model: uniform }
  a4: { size: 6 ±$dev, label: { fr: Épaisseur de la butée, en: Thickness of the spring stop }, model: uniform }
  a5:
    size: 5 ±0.03
    label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot }
    model: uniform
requirements:
  Ja:
    label: { fr: Espace sous la bride, en: Gap under the flange }
    from: 1.right
    to: 5.flange
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9 }
    min: $low
    max: $high
    method: statistical
    p: 2.5
questions:
  mean: { ask: value, of: Ja mean }
  sigma: { ask: value, of: sigma Ja, points: 2 }
  least: { ask: value, of: Ja min }
  verdict: { ask: choice, of: Ja, about: met, points: 0.5 }
  trial:
    ask: choice
    points: 0.5
    prompt:
      fr: Pour prouver que le risque est tenu, on propose de simuler cent clapets. Aucun ne sort des limites. Qu'a-t-on montré ?
      en: To prove that the risk is met, somebody simulates a hundred valves. None is outside the limits. What has been shown?
    options:
      A:
        text: { fr: Que le risque est inférieur à six pour mille, en: That the risk is below six in a thousand }
        why:
          fr: Un risque de 2 % passerait encore cet essai environ une fois sur huit.
          en: A risk of 2% would still pass this trial about one time in eight.
      B:
        text: { fr: Que le risque ne dépasse sans doute pas 3 %, en: That the risk is unlikely to exceed 3% }
        correct: true
        why:
          fr: Aucun échec en N tirages borne le risque à 3/N, avec 95 % de confiance. Il faudrait ici des milliers de tirages pour le mesurer.
          en: No failure in N draws puts the risk below 3/N, with 95% confidence. Measuring this one would take thousands of draws.
      C:
        text: { fr: Que le pire des cas est respecté, en: That the worst case is met }
        why:
          fr: Un tirage au hasard ne rencontre pour ainsi dire jamais le pire des cas.
          en: Random draws hardly ever come near the worst case.
