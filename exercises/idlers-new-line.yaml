format: 1
title: { fr: Une ligne qui reste à construire, en: A line not yet built }
lesson: semi-quadratic-models
difficulty: 3
statement:
  fr: |
    Ce renvoi entrera dans la boîte d'un motoculteur, produite sur une ligne qui n'existe pas encore. Chaque lot sera contrôlé, mais on ignore les écarts types des futures machines : on retient le modèle (6+2)σ, y compris pour les rondelles achetées.

    Le jeu Ja doit rester entre $low et $high mm, avec p = 4. Les cotes moyennes le centrent. Tolérancez les quatre pièces usinées.
  en: |
    This idler unit is for the gearbox of a garden tiller, to be made on a line that does not yet exist. Every batch will be checked, but the standard deviations of the future machines are unknown. So the (6+2)σ model applies, to the bought-in washers as well.

    The end play Ja must be between $low and $high mm, with p = 4. The mid sizes centre it. Tolerance the four machined parts.
variables:
  gear: { from: 22, to: 28, step: 2 }
  spacer: { from: 10, to: 16, step: 2 }
  pinion: [18, 20, 22]
  washerDev: [0.02, 0.024]
  low: [0.1, 0.15]
  budget: [0.24, 0.26, 0.3]
  milling: [0.08, 0.1]
  high: low + budget
  housing: gear + spacer + pinion + 4 + low + budget/2
mechanism: stack
dimensions:
  a1:
    size: $housing
    label: { fr: 'Carter, entre les bossages', en: 'Housing, between the bosses' }
    model: semi-quadratic
    process: { fr: Fraisage, en: Milling }
    minTolerance: $milling
  a2:
    size: 2 ±$washerDev
    label: { fr: Épaisseur de la rondelle gauche, en: Thickness of the left washer }
    model: semi-quadratic
    fixed: true
  a3:
    size: $gear
    label: { fr: Largeur du moyeu de la roue, en: Width of the gear hub }
    model: semi-quadratic
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.03
  a4:
    size: $spacer
    label: { fr: Longueur de l'entretoise, en: Length of the spacer }
    model: semi-quadratic
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.03
  a5:
    size: $pinion
    label: { fr: Largeur du pignon, en: Width of the pinion }
    model: semi-quadratic
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.03
  a6:
    size: 2 ±$washerDev
    label: { fr: Épaisseur de la rondelle droite, en: Thickness of the right washer }
    model: semi-quadratic
    fixed: true
requirements:
  Ja:
    label: { fr: Jeu axial de l'empilage, en: End play of the stack }
    from: 6.right
    to: 1.inner-right
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7 }
    min: $low
    max: $high
    method: statistical
    p: 4
questions:
  washer:
    ask: value
    of: sigma a2
    within: 5e-05
    prompt:
      fr: Avec quel écart type équivalent la rondelle a2 entre-t-elle dans la chaîne ?
      en: With what equivalent standard deviation does washer a2 enter the chain?
  share: { ask: allocation, of: Ja, points: 4 }
  note:
    ask: choice
    points: 0.5
    prompt:
      fr: Vous avez donné un IT à l'entretoise. Quelle note ajoutez-vous sur son dessin ?
      en: You have given the spacer a tolerance, IT. Which note do you add to its drawing?
    options:
      A:
        text: { fr: 'σ ≤ IT/5,07 et moyenne à ±IT/8', en: 'σ ≤ IT/5.07, and mean within ±IT/8' }
        why:
          fr: L'écart type équivalent comprend déjà la dérive. Il sert au calcul, pas au contrôle.
          en: The equivalent standard deviation already includes the drift. It is for calculating, not for inspecting.
      B:
        text: { fr: σ ≤ IT/8 et moyenne à ±IT/4, en: 'σ ≤ IT/8, and mean within ±IT/4' }
        why:
          fr: IT/4 est la largeur totale de la plage de réglage.
          en: IT/4 is the full width of the setting range.
      C:
        text: { fr: σ ≤ IT/8 et moyenne à ±IT/8, en: 'σ ≤ IT/8, and mean within ±IT/8' }
        correct: true
        why:
          fr: Six huitièmes pour la dispersion, et un de chaque côté pour le réglage.
          en: Six eighths go to the scatter, and one on each side to the setting.
