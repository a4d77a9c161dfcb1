format: 1
title: { fr: Des couleurs bien calées, en: Keeping the colours in register }
lesson: sharing-tolerance
difficulty: 3
statement:
  fr: |
    Cet arbre entraîne un cylindre d'une machine à imprimer les étiquettes. Il lui faut $low mm de jeu axial pour se dilater. Mais son pignon est hélicoïdal : en flottant, il avance ou retarde le cylindre, et au-delà de $high mm les couleurs se décalent.

    Les roulements viennent du catalogue, et l'atelier a indiqué ce qu'il sait tenir sur chaque pièce. Les cotes moyennes centrent déjà Ja entre ses limites. Le bureau des méthodes attend vos tolérances.
  en: |
    This shaft drives one cylinder of a label press. It needs $low mm of end float to expand into. But its pinion is helical, so as it floats it nudges the cylinder round, and with more than $high mm the colours no longer line up.

    The bearings come from a catalogue, and the shop has said what it can hold on each part. The mid sizes already put Ja halfway between its limits. The planning office is waiting for your tolerances.
variables:
  bearing: [12, 14, 15]
  pinion: { from: 22, to: 28 }
  spacer: { from: 8, to: 11 }
  low: [0.1, 0.15, 0.2]
  budget: [0.3, 0.36, 0.4]
  boring: [0.08, 0.1]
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
  a2:
    size: 100
    label: { fr: "Arbre, de l'épaulement à la gorge", en: 'Shaft, from shoulder to groove' }
    process: { fr: Tournage, en: Turning }
    minTolerance: $turning
  a3: { size: $bearing 0/-0.12, label: { fr: Largeur du roulement gauche, en: Width of the left bearing }, fixed: true }
  a4:
    size: $pinion
    label: { fr: Largeur du moyeu du pignon, en: Width of the pinion hub }
    process: { fr: Tournage, en: Turning }
    minTolerance: $turning
  a5:
    size: $spacer
    label: { fr: Longueur de l'entretoise, en: Length of the spacer }
    process: { fr: Rectification, en: Grinding }
    minTolerance: 0.02
  a6: { size: $bearing 0/-0.12, label: { fr: Largeur du roulement droit, en: Width of the right bearing }, fixed: true }
  a7:
    size: 5
    label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot }
    process: { fr: Tournage, en: Turning }
    minTolerance: $turning
  a8:
    size: 23
    label: { fr: Longueur de la douille, en: Length of the sleeve }
    process: { fr: Tournage, en: Turning }
    minTolerance: $turning
requirements:
  Ja:
    label: { fr: Jeu axial de l'arbre, en: End float of the shaft }
    from: 6.right
    to: 7.spigot
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9, 10: a10, 11: a11, 12: a12 }
    min: $low
    max: $high
questions:
  chain: { ask: trace, of: Ja, points: 2 }
  bearing: { ask: value, of: IT a3 }
  levers:
    ask: choice
    prompt:
      fr: Dans un montage comme celui-ci, quelles décisions laissent plus de tolérance à chaque pièce usinée ?
      en: In an assembly of this kind, which decisions leave more tolerance for each machined part?
    options:
      A:
        text: { fr: Acheter des roulements de largeur plus précise, en: Buying bearings with a closer width tolerance }
        correct: true
        why:
          fr: Ce que les pièces achetées ne prennent pas revient aux pièces usinées.
          en: Whatever the bought parts do not take goes to the machined ones.
      B:
        text: { fr: Relever d'autant le mini et le maxi de Ja, en: Raising both limits of Ja by the same amount }
        why:
          fr: Le budget est la différence des deux limites. Il n'a pas changé.
          en: The budget is the difference between the limits, and that has not changed.
      C:
        text:
          fr: Resserrer la tolérance de la douille pour soulager les autres pièces
          en: Tightening the tolerance on the sleeve to relieve the other parts
        why: { fr: La douille n'est pas dans la chaîne de Ja., en: The sleeve is not in the chain for Ja. }
      D:
        text: { fr: Usiner le pignon et l'entretoise d'une seule pièce, en: Making the pinion and spacer in one piece }
        correct: true
        why: { fr: "Un maillon de moins, c'est une part de moins à servir.", en: One link fewer is one share fewer to find. }
  share: { ask: allocation, of: Ja, points: 4 }
