format: 1
title: { fr: Ce qui reste aux régleurs, en: What is left for the setters }
lesson: semi-quadratic-models
difficulty: 2
statement:
  fr: |
    Ces clapets sortent depuis des années des mêmes tours automatiques, dont on connaît bien l'écart type. Les régleurs disposent de tout le reste de chaque tolérance pour placer la moyenne de leurs lots.

    L'espace Ja sous la bride doit rester entre $low et $high mm. Comme les outils s'usent souvent dans le même sens, on cumule les décentrages au pire des cas. Le dessin actuel convient-il ?
  en: |
    These valves have come off the same automatic lathes for years, and their standard deviations are well known. The setters have all the rest of each tolerance in which to place the mean of a batch.

    The gap Ja under the flange must be between $low and $high mm. As tools often wear the same way, the offsets are added as in the worst case. Will the present drawing do?
variables:
  seat: [7, 8, 9]
  spacer: { from: 20, to: 26 }
  boreDev: [0.04, 0.05]
  boreSigma: [0.008, 0.01]
  dev: [0.025, 0.03]
  turnSigma: [0.005, 0.006]
  gap: [0.2, 0.25, 0.3]
  low: [0.05, 0.1]
  high: [0.35, 0.4]
  bore: seat + spacer + 11 - gap
mechanism: clamped-stack
dimensions:
  a1:
    size: $bore ±$boreDev
    label: { fr: Profondeur de l'alésage du corps, en: Depth of the bore in the body }
    model: semi-quadratic
    sigma: $boreSigma
  a2:
    size: $seat ±$dev
    label: { fr: Épaisseur du siège, en: Thickness of the seat }
    model: semi-quadratic
    sigma: $turnSigma
  a3:
    size: $spacer ±$dev
    label: { fr: Longueur de l'entretoise, en: Length of the spacer }
    model: semi-quadratic
    sigma: $turnSigma
  a4:
    size: 6 ±0.02
    label: { fr: Épaisseur de la butée, en: Thickness of the spring stop }
    model: semi-quadratic
    sigma: 0.004
  a5:
    size: 5 ±0.03
    label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot }
    model: semi-quadratic
    sigma: 0.007
requirements:
  Ja:
    label: { fr: Espace sous la bride, en: Gap under the flange }
    from: 1.right
    to: 5.flange
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9 }
    min: $low
    max: $high
    method: statistical
questions:
  range: { ask: value, of: ITR a1 }
  sigma: { ask: value, of: sigma Ja }
  tolerance:
    ask: value
    of: IT Ja
    points: 3
    hints:
      - fr: "Deux parts : les cinq plages de réglage s'additionnent telles quelles, les dispersions en carrés."
        en: There are two parts. The five setting ranges add as they stand, and the scatters in squares.
  least: { ask: value, of: Ja min }
  verdict: { ask: choice, of: Ja, about: met, points: 0.5 }
  new-lathe:
    ask: choice
    points: 0.5
    prompt:
      fr: Un tour neuf divise par deux l'écart type du corps. On garde son IT, et le régleur profite de toute la plage libérée. Que devient l'IT de Ja ?
      en: A new lathe halves the standard deviation of the body. Its tolerance is kept, and the setter uses all the range that is freed. What happens to the tolerance of Ja?
    options:
      A:
        text: { fr: Il diminue, en: It shrinks }
        why:
          fr: La dispersion diminue un peu, mais la plage de réglage augmente davantage.
          en: The scatter shrinks a little, but the setting range grows by more.
      B:
        text: { fr: Il ne change pas, en: It stays the same }
        why:
          fr: L'IT du corps est le même, mais ses deux parts ne se cumulent pas de la même façon.
          en: The body's tolerance is the same, but its two parts do not add up in the same way.
      C:
        text: { fr: Il augmente, en: It grows }
        correct: true
        why:
          fr: Une largeur qui se cumulait en carrés se cumule désormais en entier. Pour profiter du tour neuf, il faut aussi resserrer l'IT.
          en: A width that used to add in squares now adds in full. To gain from the new lathe, the tolerance must be tightened too.
