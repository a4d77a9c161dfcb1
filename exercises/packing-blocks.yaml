format: 1
title: { fr: La pièce sort en coin, en: The work comes off wedge-shaped }
lesson: deviation-domains
difficulty: 2
statement:
  fr: |
    Pour amener une pièce à hauteur de meule, un rectifieur empile les cales P1 et P2. Leurs faces sont bien planes, et la métrologie a relevé leurs rotations.

    Prévoyez le parallélisme de l'empilage S1. Le lendemain, P1 a disparu : on la remplace par P3, de mêmes rotations, mais dont la face est vrillée.
  en: |
    To bring a workpiece up to the grinding wheel, a machinist stacks the blocks P1 and P2. Their faces are quite flat, and the metrology room has recorded their rotations.

    Predict the parallelism of the stack S1. The next day P1 has gone missing, and is replaced by P3, which has the same rotations but a twisted face.
variables:
  a: [80, 100]
  b: [40, 50]
  rx: [0.3, 0.4, 0.45]
  ry: [0.5, 0.55, 0.7]
  upperRx: [-0.1, -0.2]
  upperRy: [-0.1, -0.15]
  twist: [0.004, 0.008, 0.012]
  tolerance: [0.04, 0.045, 0.05]
blocks:
  P1: { a: $a, b: $b, rx: $rx, ry: $ry }
  P2: { a: $a, b: $b, rx: $upperRx, ry: $upperRy }
  P3: { a: $a, b: $b, rx: $rx, ry: $ry, flatness: $twist }
  S1: { stack: [P1, P2], parallelism: $tolerance }
  S2: { stack: [P3, P2], parallelism: $tolerance }
questions:
  rx: { ask: value, of: rx S1, prompt: { fr: Calculez la rotation rx de la face supérieure de S1., en: Work out the rotation rx of the top face of S1. } }
  ry: { ask: value, of: ry S1, prompt: { fr: Calculez sa rotation ry., en: Now work out its rotation ry. } }
  defect: { ask: value, of: parallelism S1, points: 2 }
  verdict: { ask: choice, of: S1, about: inside, points: 0.5 }
  twisted:
    ask: value
    of: parallelism S2
    points: 2
    prompt:
      fr: Posée sur P3, la cale P2 bascule d'un côté ou de l'autre. Calculez le défaut de parallélisme de S2 dans le plus mauvais cas.
      en: Set on P3, block P2 rocks one way or the other. Work out the parallelism error of S2 in the worse case.
