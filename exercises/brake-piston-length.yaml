format: 1
title: { fr: Un piston à coter, en: A piston to dimension }
lesson: quadratic-method
difficulty: 3
statement:
  fr: |
    Ce frein de treuil est décliné dans une nouvelle taille. Tout est repris de pièces existantes, sauf le piston, dont la longueur a2 reste à coter. Frein desserré, le jeu Ja doit aller de $low à $high mm.

    Les fournisseurs s'engagent sur des lots centrés, d'écart type IT/6 : les huit cotes sont donc traitées par la méthode quadratique. Une fois le piston coté, vous examinerez L1, le premier lot de carters livré.
  en: |
    This winch brake is being brought out in a new size. Every part is carried over except the piston, whose length a2 has still to be dimensioned. With the brake released, the clearance Ja must be between $low and $high mm.

    The suppliers undertake to deliver centred batches with a standard deviation of IT/6, so all eight sizes go by the quadratic method. When the piston is done, you will look at L1, the first batch of housings to arrive.
variables:
  piston: { from: 16, to: 22 }
  disc: [3.5, 4, 4.5]
  discDev: [0.04, 0.05]
  housingDev: [0.075, 0.09]
  low: [0.5, 0.6]
  budget: [0.32, 0.35, 0.38]
  spare: [0.7, 0.8, 0.9]
  drift: [0.03, 0.035, 0.04]
  scatter: [0.008, 0.009, 0.01]
  high: low + budget
  housing: piston + 3*disc + 12 + spare
  delivered: housing + drift
mechanism: disc-brake
dimensions:
  a1:
    size: $housing ±$housingDev
    label: { fr: 'Carter, du fond du cylindre au plan de joint', en: 'Housing, from cylinder bottom to joint face' }
  a2: { size: $piston, label: { fr: Longueur du piston, en: Length of the piston } }
  a3: { size: $disc ±$discDev, label: { fr: Premier disque garni, en: First friction disc } }
  a4: { size: 2 0/-0.06, label: { fr: Premier disque lisse, en: First steel plate } }
  a5: { size: $disc ±$discDev, label: { fr: Deuxième disque garni, en: Second friction disc } }
  a6: { size: 2 0/-0.06, label: { fr: Second disque lisse, en: Second steel plate } }
  a7: { size: $disc ±$discDev, label: { fr: Troisième disque garni, en: Third friction disc } }
  a8: { size: 8 ±0.04, label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot } }
requirements:
  Ja:
    label: { fr: Jeu du frein desserré, en: Clearance of the released brake }
    from: 7.right
    to: 8.spigot
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9, 10: a10 }
    min: $low
    max: $high
    method: statistical
batches:
  L1: { of: a1, label: { fr: Premier lot de carters, en: First batch of housings }, mean: $delivered, sigma: $scatter }
questions:
  piston: { ask: dimension, of: Ja, unknown: a2, points: 4 }
  cp: { ask: value, of: Cp L1 }
  cpk: { ask: value, of: Cpk L1 }
  promise:
    ask: choice
    points: 0.5
    prompt:
      fr: Le lot L1 tient-il la promesse sur laquelle repose votre calcul ?
      en: Does batch L1 keep the promise on which your calculation rests?
    options:
      A:
        text:
          fr: 'Oui : un Cpk supérieur à 1 suffit à la méthode quadratique'
          en: 'Yes: a Cpk above 1 is all that the quadratic method asks'
        why:
          fr: Cela dit que ses pièces sont bonnes, pas qu'il est centré.
          en: That says its parts are good, not that it is centred.
      B:
        text: { fr: 'Non : il décale tous les jeux de $drift mm', en: 'No: it moves every clearance by $drift mm' }
        correct: true
        why:
          fr: Un Cpk bien inférieur au Cp trahit un décentrage, qui ne se compense pas d'un frein à l'autre.
          en: A Cpk well below Cp betrays an offset, which does not average out from one brake to the next.
      C:
        text: { fr: 'Non : il est trop dispersé', en: 'No: it is too scattered' }
        why: { fr: Son écart type est très inférieur à IT/6., en: Its standard deviation is far below IT/6. }
