format: 1
title: { fr: 'Faut-il vraiment une cale ?', en: 'Does it really need a shim?' }
lesson: quadratic-method
difficulty: 2
statement:
  fr: |
    L'arbre de ce motoréducteur de portail demande un jeu axial de $low à $high mm. On le règle aujourd'hui avec une cale, choisie à la main pour chaque appareil. À cent mille exemplaires par an, la direction voudrait s'en passer.

    Les roulements sont achetés, l'atelier a indiqué ce qu'il sait tenir, et les cotes moyennes centrent le jeu. Essayez d'abord le pire des cas : on note alors le jeu Jp. Reprenez ensuite par la méthode quadratique, sous le nom Ja, en supposant tous les lots centrés.
  en: |
    The shaft of this gate-opener gearmotor needs $low to $high mm of end float. At present it is set with a shim, chosen by hand for each unit. At a hundred thousand units a year, the management would like to do without.

    The bearings are bought in, the shop has said what it can hold, and the mid sizes centre the float. Try the worst case first, calling the float Jp. Then try again by the quadratic method, calling it Ja and taking every batch as centred.
variables:
  bearing: [12, 14, 15]
  pinion: { from: 22, to: 28 }
  spacer: { from: 8, to: 11 }
  low: [0.05, 0.1, 0.15]
  budget: [0.25, 0.28, 0.3]
  boring: [0.1, 0.12]
  turning: [0.04, 0.05]
  high: low + budget
  housing: 2*bearing - 0.12 + pinion + spacer + 5 + low + budget/2
mechanism: bearing-shaft
dimensions:
  a1:
    size: $housing
    label: { fr: "Boîtier, de l'épaulement à la face droite", en: 'Housing, from shoulder to right face' }
    process: { fr: Alésage, en: Boring }
    minTolerance: $boring
  a3: { size: $bearing 0/-0.12, label: { fr: Largeur du roulement gauche, en: Width of the left bearing }, fixed: true }
  a4:
    size: $pinion
    label: { fr: Largeur du moyeu du pignon, en: Width of the pinion hub }
    process: { fr: Tournage, en: Turning }
    minTolerance: $turning
  a5:
    size: $spacer
    label: { fr: Longueur de l'entretoise, en: Length of the spacer }
    process: { fr: Tournage, en: Turning }
    minTolerance: $turning
  a6: { size: $bearing 0/-0.12, label: { fr: Largeur du roulement droit, en: Width of the right bearing }, fixed: true }
  a7:
    size: 5
    label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot }
    process: { fr: Tournage, en: Turning }
    minTolerance: $turning
requirements:
  Jp:
    label: { fr: 'Jeu axial, au pire des cas', en: 'End float, in the worst case' }
    chain: a1 - a3 - a4 - a5 - a6 - a7
    min: $low
    max: $high
  Ja:
    label: { fr: 'Jeu axial, par la méthode quadratique', en: 'End float, by the quadratic method' }
    from: 6.right
    to: 7.spigot
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9, 10: a10, 11: a11, 12: a12 }
    min: $low
    max: $high
    method: statistical
questions:
  worst-case: { ask: allocation, of: Jp, points: 2 }
  quadratic:
    ask: allocation
    of: Ja
    points: 4
    hints:
      - fr: "Les comptes se tiennent en carrés : du carré du budget, retirez le carré de l'IT de chaque roulement."
        en: 'Keep the accounts in squares: from the square of the budget, take the square of the tolerance of each bearing.'
  price:
    ask: choice
    prompt:
      fr: La cale est supprimée. Que faut-il accepter en échange ?
      en: The shim goes. What has to be accepted in return?
    options:
      A:
        text: { fr: Quelques appareils sur mille hors limites, en: A few units in a thousand outside the limits }
        correct: true
        why:
          fr: Avec p = 3 et tout le budget dépensé, 0,27 % des appareils sortent des limites.
          en: With p = 3 and the whole budget spent, 0.27% of the units are outside the limits.
      B:
        text: { fr: Des pièces hors tolérance, en: Parts out of tolerance }
        why:
          fr: La méthode ne demande pas d'accepter de mauvaises pièces. Ce sont de bonnes pièces qui, parfois, s'assemblent mal.
          en: The method does not ask you to take bad parts. It is good parts that now and then go together badly.
      C:
        text:
          fr: Un contrôle de la moyenne et de l'écart type des lots
          en: Checks on the mean and standard deviation of batches
        correct: true
        why:
          fr: Sans lui, rien ne garantit les lots centrés que suppose le calcul.
          en: Without them, nothing ensures the centred batches that the calculation assumes.
      D:
        text:
          fr: Un appariement des pièces au montage, d'après leurs cotes mesurées
          en: Matching the parts at assembly, according to their measured sizes
        why:
          fr: Le calcul suppose au contraire des pièces prises au hasard.
          en: On the contrary, the calculation assumes parts taken at random.
