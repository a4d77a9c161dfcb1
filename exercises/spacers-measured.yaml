format: 1
title: { fr: Huit entretoises sur le marbre, en: Eight spacers on the bench }
lesson: batch-inertia
difficulty: 1
statement:
  fr: |
    Dans ce clapet, la longueur de l'entretoise (3) règle la pression d'ouverture. Le plan ne lui donne pas de limites, mais une cible et une inertie maximale.

    Un atelier livre une présérie de huit pièces, toutes mesurées. Dites-lui s'il peut lancer la série avec ce réglage.
  en: |
    In this check valve, the length of the spacer (3) sets the opening pressure. The drawing gives it no limits, but a target and a maximum inertia.

    A workshop has delivered a trial run of eight, and every one has been measured. Tell them whether they can start production on this setting.
variables:
  target: { from: 20, to: 26 }
  allowed: [0.03, 0.035, 0.04, 0.05]
  drift: [-0.03, -0.02, 0.02, 0.03]
  u: [0.01, 0.02]
  v: [0.02, 0.03, 0.04]
  w: [0.04, 0.05]
  m: target + drift
mechanism: clamped-stack
dimensions:
  b3: { size: $target ($allowed), part: 3, label: { fr: Longueur de l'entretoise, en: Length of the spacer } }
batches:
  L1:
    of: b3
    measurements: [$m + $u, $m - $v, $m, $m + $w - $u, $m - 0.01, $m + $v, $m - $w, $m + 0.01]
questions:
  offset: { ask: value, of: offset L1 }
  sigma: { ask: value, of: sigma L1 }
  inertia: { ask: value, of: inertia L1, points: 2 }
  index: { ask: value, of: Cpi L1 }
  verdict: { ask: choice, of: L1, about: accepted, points: 0.5 }
