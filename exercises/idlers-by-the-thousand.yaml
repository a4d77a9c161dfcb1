format: 1
title: { fr: 'Combien de renvois à reprendre ?', en: 'How many will need rework?' }
lesson: scatter
difficulty: 1
statement:
  fr: |
    Un fabricant de semoirs monte ce renvoi par milliers, en prenant les pièces au hasard dans leurs bacs. Le jeu Ja doit rester entre $low et $high mm ; sinon, le renvoi repart à l'établi.

    Le pire des cas déborde des deux côtés, mais le chef d'atelier veut savoir combien de reprises il aura vraiment. Chaque cote est répartie uniformément dans sa tolérance, et les cotes moyennes placent Ja au milieu de ses limites.
  en: |
    A maker of seed drills builds this idler unit by the thousand, taking parts at random from their bins. The end play Ja must be between $low and $high mm, or the unit goes back to the bench.

    The worst case overshoots at both ends, but the foreman wants to know how much rework there will really be. Each size is spread evenly over its tolerance, and the mid sizes put Ja halfway between its limits.
variables:
  gear: { from: 22, to: 28, step: 2 }
  spacer: { from: 10, to: 16, step: 2 }
  pinion: [18, 20, 22]
  wide: [0.02, 0.04, 0.06]
  z: [2, 2.5, 3]
  play: [0.3, 0.35, 0.4]
  narrow: wide/2
  low: play - z*wide
  high: play + z*wide
  housing: gear + spacer + pinion + 4 + play
mechanism: stack
dimensions:
  a1:
    size: $housing ±$wide
    label: { fr: 'Carter, entre les bossages', en: 'Housing, between the bosses' }
    model: uniform
  a2:
    size: 2 ±$narrow
    label: { fr: Épaisseur de la rondelle gauche, en: Thickness of the left washer }
    model: uniform
  a3: { size: $gear ±$wide, label: { fr: Largeur du moyeu de la roue, en: Width of the gear hub }, model: uniform }
  a4: { size: $spacer ±$narrow, label: { fr: Longueur de l'entretoise, en: Length of the spacer }, model: uniform }
  a5: { size: $pinion ±$narrow, label: { fr: Largeur du pignon, en: Width of the pinion }, model: uniform }
  a6:
    size: 2 ±$narrow
    label: { fr: Épaisseur de la rondelle droite, en: Thickness of the right washer }
    model: uniform
requirements:
  Ja:
    label: { fr: Jeu axial de l'empilage, en: End play of the stack }
    from: 6.right
    to: 1.inner-right
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7 }
    min: $low
    max: $high
    method: statistical
questions:
  housing: { ask: value, of: sigma a1 }
  sigma-equation: { ask: equation, of: sigma Ja }
  sigma: { ask: value, of: sigma Ja, points: 2 }
  outside:
    ask: value
    of: outside Ja
    points: 2
    prompt:
      fr: D'après la loi normale, quel pourcentage des renvois faudra-t-il reprendre ?
      en: Assuming a normal distribution, what percentage of the units will need rework?
  halving:
    ask: choice
    points: 0.5
    prompt:
      fr: On divise les six tolérances par deux, sans toucher aux limites. Que devient la part de renvois à reprendre ?
      en: All six tolerances are halved, and the limits stay as they are. What happens to the share that needs rework?
    options:
      A:
        text: { fr: Elle est divisée par deux, en: It is halved }
        why:
          fr: C'est l'écart type qui est divisé par deux. Le risque ne lui est pas proportionnel.
          en: It is the standard deviation that is halved. The risk is not proportional to it.
      B:
        text: { fr: Elle est divisée par quatre, en: It falls to a quarter }
        why: { fr: C'est la variance qui est divisée par quatre., en: It is the variance that falls to a quarter. }
      C:
        text: { fr: Elle devient pratiquement nulle, en: It all but vanishes }
        correct: true
        why:
          fr: Les limites passent à deux fois plus d'écarts types, et la cloche s'éteint très vite.
          en: The limits are now twice as many standard deviations away, and the bell dies away very quickly.
