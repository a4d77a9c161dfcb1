format: 1
title: { fr: Un Cpk au contrat, en: A Cpk in the contract }
lesson: assembly-inertia
difficulty: 3
statement:
  fr: |
    Un constructeur de machines agricoles achète ce renvoi à pignons fous. Son contrat exige un Cpk de $index sur le jeu axial Ja, à chaque livraison et non en moyenne sur l'année.

    Vous ne savez rien de la façon dont vos fournisseurs règlent leurs machines. Les rondelles sont déjà commandées, avec leur inertie. Cotez les autres pièces pour que n'importe quels lots conformes tiennent le contrat.
  en: |
    A maker of farm machinery buys this idler unit. The contract demands a Cpk of $index on the end play Ja, in every delivery and not just on average over the year.

    You know nothing of how your suppliers set their machines. The washers are already on order, with their inertia. Tolerance the other parts so that any conforming batches will honour the contract.
variables:
  index: [1, 1.2, 1.5]
  wheel: [22, 24, 26]
  spacer: [12, 14, 16]
  pinion: [18, 20]
  washer: [2, 2.5]
  washerInertia: [0.01, 0.012]
  low: [0.1, 0.15, 0.2]
  budget: [0.36, 0.42, 0.48]
  high: low + budget
  housing: wheel + spacer + pinion + 2*washer + low + budget/2
mechanism: stack
dimensions:
  a1: { size: $housing, label: { fr: 'Carter, entre les bossages', en: 'Housing, between the bosses' }, weight: 2 }
  a2: { size: $washer ($washerInertia), fixed: true, label: { fr: Rondelle gauche, en: Left washer } }
  a3: { size: $wheel, label: { fr: Moyeu de la roue, en: Hub of the gear } }
  a4: { size: $spacer, label: { fr: Entretoise, en: Spacer } }
  a5: { size: $pinion, label: { fr: Pignon, en: Pinion } }
  a6: { size: $washer ($washerInertia), fixed: true, label: { fr: Rondelle droite, en: Right washer } }
requirements:
  Ja:
    label: { fr: Jeu axial de l'empilage, en: End play of the stack }
    from: 6.right
    to: 1.inner-right
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7 }
    min: $low
    max: $high
    method: inertial
    offsets: guaranteed
    cpk: $index
questions:
  why:
    ask: choice
    points: 0.5
    prompt:
      fr: Pourquoi la répartition simple, faite pour des décentrages aléatoires, ne suffit-elle pas ici ?
      en: Why will the plain allocation, made for random offsets, not do here?
    options:
      normal:
        text:
          fr: Elle suppose que tous les lots suivent une loi normale.
          en: It assumes that batches are normally distributed.
        why:
          fr: L'inertie ne suppose aucune forme de distribution.
          en: Inertia assumes nothing about the shape of a distribution.
      aligned:
        text:
          fr: Des lots conformes peuvent tous être décentrés du mauvais côté.
          en: Conforming batches may all be offset the wrong way.
        correct: true
        why:
          fr: Leurs décentrages s'ajoutent alors en entier. Avec six pièces à parts égales, le Cpk du jeu peut tomber à √(1 − 6/9), soit 0,58.
          en: Their offsets then add in full. With six parts on equal shares, the Cpk of the play can fall to √(1 − 6/9), or 0.58.
      mixed:
        text:
          fr: Deux lots acceptés peuvent, une fois mêlés, former un lot refusé.
          en: Mixing two conforming batches can give one that does not conform.
        why:
          fr: C'est vrai des modèles semi-quadratiques, jamais d'une inertie.
          en: That is true of the semi-quadratic models, but never of an inertia.
  share:
    ask: allocation
    of: Ja
    points: 4
    hints:
      - fr: Tous les maillons comptent dans n, même ceux dont l'inertie est imposée.
        en: Every link counts towards n, even those whose inertia is given.
