format: 1
title: { fr: Un an de relevés, en: A year of records }
lesson: choosing-a-method
difficulty: 3
statement:
  fr: |
    Ce renvoi de boîte de vitesses est produit en très grande série. Chaque lot est contrôlé, et un an de relevés a donné l'écart type de tous les procédés. Le jeu Ja doit rester entre $low et $high mm ; les cotes moyennes le centrent.

    Les régleurs se plaignent de devoir intervenir trop souvent. Choisissez la méthode, puis récrivez les six tolérances de façon à leur laisser le plus de latitude possible. Les décentrages se cumulent au pire des cas.
  en: |
    This gearbox idler unit is made in very large numbers. Every batch is checked, and a year of records has given the standard deviation of every process. The end play Ja must be between $low and $high mm, and the mid sizes centre it.

    The setters complain that they have to step in too often. Choose the method, and then rewrite the six tolerances to give them as much room as you can. Offsets are added as in the worst case.
variables:
  gear: { from: 22, to: 28, step: 2 }
  spacer: { from: 10, to: 16, step: 2 }
  pinion: [18, 20, 22]
  millSigma: [0.006, 0.007, 0.008]
  turnSigma: [0.004, 0.005]
  low: [0.05, 0.1]
  budget: [0.16, 0.18, 0.2]
  high: low + budget
  housing: gear + spacer + pinion + 4 + low + budget/2
mechanism: stack
dimensions:
  a1:
    size: $housing
    label: { fr: 'Carter, entre les bossages', en: 'Housing, between the bosses' }
    model: semi-quadratic
    sigma: $millSigma
    process: { fr: Fraisage, en: Milling }
  a2:
    size: 2
    label: { fr: Épaisseur de la rondelle gauche, en: Thickness of the left washer }
    model: semi-quadratic
    sigma: 0.003
    process: { fr: Rectification, en: Grinding }
  a3:
    size: $gear
    label: { fr: Largeur du moyeu de la roue, en: Width of the gear hub }
    model: semi-quadratic
    sigma: $turnSigma
    process: { fr: Tournage, en: Turning }
  a4:
    size: $spacer
    label: { fr: Longueur de l'entretoise, en: Length of the spacer }
    model: semi-quadratic
    sigma: $turnSigma
    process: { fr: Tournage, en: Turning }
  a5:
    size: $pinion
    label: { fr: Largeur du pignon, en: Width of the pinion }
    model: semi-quadratic
    sigma: $turnSigma
    process: { fr: Tournage, en: Turning }
  a6:
    size: 2
    label: { fr: Épaisseur de la rondelle droite, en: Thickness of the right washer }
    model: semi-quadratic
    sigma: 0.003
    process: { fr: Rectification, en: Grinding }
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
  method: { ask: choice, of: Ja, about: method, batchesChecked: true, points: 0.5 }
  tolerance-equation: { ask: equation, of: IT Ja, points: 2 }
  share:
    ask: allocation
    of: Ja
    points: 4
    hints:
      - fr: Calculez l'écart type du jeu, et retirez-le six fois du budget. Partagez le reste en plages de réglage, puis rendez à chaque pièce ses propres 6σ.
        en: Find the standard deviation of the gap, and take six times that from the budget. Share the rest as setting ranges, then give each part back its own 6σ.
  safety:
    ask: choice
    points: 0.5
    prompt:
      fr: Le même renvoi est demandé pour une commande de vol, où un seul grippage serait inacceptable. Que faites-vous ?
      en: The same unit is wanted for a flight control, where a single seizure would be unacceptable. What do you do?
    options:
      A:
        text:
          fr: Je garde ces tolérances, puisque les lots sont contrôlés
          en: Keep these tolerances, since the batches are checked
        why:
          fr: Des lots acceptés laissent toujours un petit risque.
          en: Accepted batches still leave a small risk.
      B:
        text: { fr: Je passe au modèle uniforme, en: Move to the uniform model }
        why:
          fr: Il est prudent sur les lots, mais reste un calcul de risque.
          en: It is cautious about batches, but it still calculates a risk.
      C:
        text: { fr: Je reviens au calcul au pire des cas, en: Go back to a worst-case calculation }
        correct: true
        why:
          fr: Lui seul garantit tout assemblage de pièces conformes, quel que soit le nombre de maillons.
          en: It alone guarantees every assembly of conforming parts, however many links there are.
