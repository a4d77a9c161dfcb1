format: 1
title: { fr: Un seul roulement a été changé, en: Only one bearing was changed }
lesson: dependent-parts
difficulty: 2
statement:
  fr: |
    Cette cisaille refend du feuillard. Pour couper sans bavure, ses molettes doivent se croiser avec un jeu Ja de $low à $high mm. À l'usine, ses deux roulements sont pris dans un même lot, à l'intérieur duquel l'écart type de la largeur n'est que de $within mm.

    Deux ans plus tard, un client remplace le seul roulement inférieur par un neuf, de largeur b3, venu d'un autre lot. On appelle Jb le jeu après cette réparation.
  en: |
    This shear slits steel strip. To cut without a burr, its knives must pass with a clearance Ja of $low to $high mm. At the factory both bearings are taken from one batch, within which the standard deviation of the width is only $within mm.

    Two years later, a customer replaces the lower bearing alone. The new one, of width b3, is from another batch. Call the clearance after this repair Jb.
variables:
  bearing: [11, 12, 14]
  short: { from: 18, to: 24 }
  knife: [6, 8, 10]
  dev: [0.015, 0.02]
  within: [0.006, 0.008, 0.01]
  gap: [0.1, 0.12, 0.15]
  low: gap - 0.08
  high: gap + 0.08
  long: short + knife - 2 + gap
mechanism: rotary-shear
dimensions:
  a2:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement supérieur, en: Width of the upper bearing }
    model: uniform
    batch: R
    withinSigma: $within
  a3:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement inférieur, en: Width of the lower bearing }
    model: uniform
    batch: R
    withinSigma: $within
  a4:
    size: $long ±$dev
    label: { fr: Longueur de l'entretoise longue, en: Length of the long spacer }
    model: uniform
  a5:
    size: $short ±$dev
    label: { fr: Longueur de l'entretoise courte, en: Length of the short spacer }
    model: uniform
  a6: { size: 2 ±0.015, label: { fr: Épaisseur de la cale, en: Thickness of the shim }, model: uniform }
  a7:
    size: $knife ±0.015
    label: { fr: Épaisseur de la molette inférieure, en: Thickness of the lower knife }
    model: uniform
  a8:
    size: $knife ±0.015
    label: { fr: Épaisseur de la molette supérieure, en: Thickness of the upper knife }
    model: uniform
  b3:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement de rechange, en: Width of the replacement bearing }
    model: uniform
requirements:
  Ja:
    label: { fr: Jeu entre les molettes, en: Clearance between the knives }
    from: 7.right
    to: 8.left
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9, 10: a10 }
    min: $low
    max: $high
    method: statistical
  Jb:
    label: { fr: 'Le même jeu, après réparation', en: 'The same clearance, after the repair' }
    chain: a2 + a4 + a6 - b3 - a5 - a7
    min: $low
    max: $high
    method: statistical
questions:
  chain: { ask: trace, of: Ja, points: 2 }
  mounting:
    ask: choice
    points: 0.5
    prompt:
      fr: Comment les deux roulements sont-ils montés, pour le jeu Ja ?
      en: How are the two bearings mounted, as far as Ja is concerned?
    options:
      A:
        text: { fr: En série, en: In series }
        why:
          fr: Il faudrait que leurs largeurs aient le même signe dans la chaîne.
          en: Their widths would need the same sign in the chain.
      B:
        text: { fr: En parallèle, en: In parallel }
        why:
          fr: Leurs axes sont parallèles, mais la chaîne ne prend pas la moyenne de leurs largeurs.
          en: Their axes are parallel, but the chain does not take the mean of their widths.
      C:
        text: { fr: En différentiel, en: In a differential }
        correct: true
        why:
          fr: "L'un ouvre le jeu, l'autre le ferme : seule leur différence compte."
          en: One opens the clearance and the other closes it, so only their difference counts.
  sigma: { ask: value, of: sigma Ja, points: 3 }
  repaired: { ask: value, of: sigma Jb, points: 2 }
  capability: { ask: value, of: Cp Jb }
