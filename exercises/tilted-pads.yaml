format: 1
title: { fr: Deux cales au contrôle, en: Two pads for inspection }
lesson: deviation-domains
difficulty: 1
statement:
  fr: |
    Ces cales rectifiées portent la règle de mesure d'une fraiseuse. Leur face supérieure doit être parallèle à leur face d'appui.

    La machine à mesurer ne rend pas de verdict : elle donne seulement les deux rotations du plan associé à chaque face. À vous de dire si ces points tombent dans leur domaine écart.
  en: |
    These ground pads carry the linear scale of a milling machine. The top of each must be parallel to its seating face.

    The measuring machine gives no verdict, only the two rotations of the plane fitted to each face. It is for you to say whether those points lie in their deviation domains.
variables:
  a: [60, 80, 100]
  b: [30, 40, 50]
  tolerance: [0.03, 0.035, 0.04]
  rx: [0.2, 0.25, 0.3]
  ry: [-0.35, -0.4, -0.45]
  otherRx: [-0.1, -0.15, -0.2]
  otherRy: [0.3, 0.5, 0.55]
blocks:
  P1: { a: $a, b: $b, parallelism: $tolerance, rx: $rx, ry: $ry }
  P2: { a: $a, b: $b, parallelism: $tolerance, rx: $otherRx, ry: $otherRy }
questions:
  first-defect: { ask: value, of: parallelism P1, points: 2 }
  first-verdict: { ask: choice, of: P1, about: inside, points: 0.5 }
  second-verdict: { ask: choice, of: P2, about: inside, points: 0.5 }
  translation:
    ask: choice
    points: 0.5
    prompt:
      fr: On reprend une cale à la rectifieuse. Elle perd 0,1 mm d'épaisseur, sans que ses rotations changent. Que devient son défaut de parallélisme ?
      en: One pad is reground. It loses 0.1 mm of thickness, and its rotations stay as they were. What becomes of its parallelism error?
    options:
      grows:
        text: { fr: "Il augmente de 0,1 mm.", en: It grows by 0.1 mm. }
        why:
          fr: Ce serait le cas d'une localisation. La zone d'un parallélisme, elle, est libre de suivre la face.
          en: That would hold for a position tolerance. The zone of a parallelism is free to follow the face.
      same:
        text: { fr: Il garde la même valeur., en: It keeps the same value. }
        correct: true
        why:
          fr: La translation tz n'entre pas dans le domaine d'un parallélisme.
          en: The translation tz plays no part in the domain of a parallelism.
      shrinks:
        text: { fr: Il diminue avec l'épaisseur., en: It shrinks with the thickness. }
        why:
          fr: Le défaut dépend des côtés de la face et de ses rotations, pas de l'épaisseur.
          en: The error depends on the sides of the face and its rotations, not on the thickness.
