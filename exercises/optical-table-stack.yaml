format: 1
title: { fr: Une grande table sur un petit pied, en: A wide table on a small foot }
lesson: deviation-domains
difficulty: 3
statement:
  fr: |
    Sous une caméra de contrôle, la table P3 repose sur une rehausse P2, elle-même posée sur une embase P1. Si la table penche, l'image n'est pas nette d'un bord à l'autre.

    Le dessinateur a donné à chaque pièce le tiers du parallélisme de l'ensemble. Vérifiez ce choix, puis proposez le vôtre, sans descendre sous ce que tient la rectifieuse.
  en: |
    Under an inspection camera, the table P3 stands on a riser P2, which stands in turn on a base P1. If the table tilts, the image is not sharp from edge to edge.

    The draughtsman has given each part a third of the parallelism of the whole. Check that choice, then make your own, asking no more than the grinder can hold.
variables:
  a: [120, 150, 180]
  b: [80, 100, 120]
  baseA: [100, 120]
  baseB: [80, 100]
  riserA: [50, 60]
  riserB: [40, 50]
  third: [0.02, 0.025, 0.03]
  floor: [0.005, 0.008]
  whole: 3*third
blocks:
  P1: { a: $baseA, b: $baseB, parallelism: $third, minTolerance: $floor }
  P2: { a: $riserA, b: $riserB, parallelism: $third, minTolerance: $floor }
  P3: { a: $a, b: $b, parallelism: $third, minTolerance: $floor }
  S1: { stack: [P1, P2, P3], parallelism: $whole }
questions:
  worst:
    ask: value
    of: IT S1
    points: 2
    prompt:
      fr: Avec ces tolérances, quel est le plus grand défaut de parallélisme que puisse avoir S1 ?
      en: With these tolerances, what is the largest parallelism error that S1 can have?
  verdict: { ask: choice, of: S1, about: met, points: 0.5 }
  lever:
    ask: choice
    points: 0.5
    of: S1
    about: dominant
    prompt: { fr: Quelle pièce y contribue le plus ?, en: 'Which part contributes most to it?' }
  share: { ask: allocation, of: S1, points: 3 }
