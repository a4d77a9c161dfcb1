format: 1
title: { fr: Trois disques du même carton, en: Three discs from one box }
lesson: dependent-parts
difficulty: 2
statement:
  fr: |
    Sur la ligne de montage des freins de chariot élévateur, le monteur prend les trois disques garnis dans un même carton, et les deux disques lisses dans un autre. À l'intérieur d'un carton, on néglige les différences d'épaisseur.

    Chaque pièce a son modèle, indiqué dans le tableau. Frein desserré, le jeu Ja doit rester entre $low et $high mm. Le bureau d'études avait supposé les huit cotes indépendantes : refaites son calcul.
  en: |
    On the line that builds forklift brakes, the fitter takes all three friction discs from one box, and both steel plates from another. Within a box, differences in thickness are negligible.

    Each part has its own model, shown in the table. With the brake released, the clearance Ja must be between $low and $high mm. The drawing office took the eight sizes as independent; do its calculation again.
variables:
  piston: { from: 16, to: 22 }
  disc: [3.5, 4, 4.5]
  discDev: [0.04, 0.05, 0.06]
  plateDev: [0.03, 0.04]
  housingDev: [0.06, 0.08]
  gap: [0.7, 0.75, 0.8]
  low: [0.4, 0.5]
  high: [1, 1.1, 1.2]
  housing: piston + 3*disc + 12 + gap
mechanism: disc-brake
dimensions:
  a1:
    size: $housing ±$housingDev
    label: { fr: 'Carter, du fond du cylindre au plan de joint', en: 'Housing, from cylinder bottom to joint face' }
    model: semi-quadratic
  a2:
    size: $piston ±0.05
    label: { fr: Longueur du piston, en: Length of the piston }
    model: semi-quadratic
    sigma: 0.01
  a3: { size: $disc ±$discDev, label: { fr: Premier disque garni, en: First friction disc }, model: uniform, batch: F }
  a4: { size: 2 ±$plateDev, label: { fr: Premier disque lisse, en: First steel plate }, model: centred, q: 2, batch: S }
  a5:
    size: $disc ±$discDev
    label: { fr: Deuxième disque garni, en: Second friction disc }
    model: uniform
    batch: F
  a6: { size: 2 ±$plateDev, label: { fr: Second disque lisse, en: Second steel plate }, model: centred, q: 2, batch: S }
  a7:
    size: $disc ±$discDev
    label: { fr: Troisième disque garni, en: Third friction disc }
    model: uniform
    batch: F
  a8: { size: 8 ±0.06, label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot } }
requirements:
  Ja:
    label: { fr: Jeu du frein desserré, en: Clearance of the released brake }
    from: 7.right
    to: 8.spigot
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9, 10: a10 }
    min: $low
    max: $high
    method: statistical
questions:
  sigma-equation: { ask: equation, of: sigma Ja, points: 2 }
  sigma: { ask: value, of: sigma Ja, points: 3 }
  least:
    ask: value
    of: Ja min
    points: 2
    hints:
      - fr: Une seule pièce a un écart type mesuré. Sa plage de réglage s'ajoute hors de la racine.
        en: Only one part has a measured standard deviation. Its setting range is added outside the root.
  verdict: { ask: choice, of: Ja, about: met, points: 0.5 }
  remedy:
    ask: choice
    prompt:
      fr: Quelles mesures réduiraient la dispersion du jeu ?
      en: Which measures would reduce the scatter of the clearance?
    options:
      A:
        text:
          fr: Brasser des disques garnis de nombreux lots avant le montage
          en: Mixing friction discs from many batches before assembly
        correct: true
        why:
          fr: 'Ils redeviennent indépendants : leur variance est divisée par trois.'
          en: They become independent again, and their variance falls to a third.
      B:
        text:
          fr: Commander les disques garnis par lots plus grands, d'un seul réglage
          en: Ordering friction discs in larger batches, each from one setting
        why:
          fr: Les trois disques d'un frein partageraient toujours le même réglage.
          en: The three discs of a brake would still share one setting.
      C:
        text: { fr: Allonger le piston, en: Making the piston longer }
        why:
          fr: Une cote moyenne déplace le jeu, sans changer sa dispersion.
          en: A mid size moves the clearance without changing its scatter.
      D:
        text: { fr: Resserrer l'IT des disques garnis, en: Tightening the tolerance on the friction discs }
        correct: true
        why:
          fr: C'est de loin le plus gros terme de la variance.
          en: Theirs is by far the largest term in the variance.
