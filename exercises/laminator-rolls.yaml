format: 1
title: { fr: Entre deux cylindres, en: Between two rolls }
lesson: worst-case
difficulty: 3
statement:
  fr: |
    Une calandre amincit un film plastique entre deux cylindres parallèles, placés l'un au-dessus de l'autre. L'écartement Ja de leurs surfaces fixe l'épaisseur du film.

    Le bâti impose l'entraxe a1. Les cylindres sont rectifiés aux diamètres a2 et a3, puis chromés ensemble : chacun reçoit, tout autour, la même couche d'épaisseur a4. On néglige le jeu des paliers et le faux-rond. Faites un croquis avant d'écrire.
  en: |
    A calender thins plastic film between two parallel rolls, one above the other. The gap Ja between their surfaces sets the thickness of the film.

    The frame fixes the centre distance a1. The rolls are ground to diameters a2 and a3 and then chromium plated together, so that each gains the same layer, of thickness a4, all the way round. Ignore bearing play and run-out. Make a sketch before you write anything.
variables:
  upper: { from: 80, to: 120, step: 10 }
  lower: { from: 130, to: 160, step: 10 }
  gap: [0.4, 0.5, 0.6, 0.8]
  chrome: [0.05, 0.08, 0.1]
  centreDev: [0.015, 0.025]
  upperTol: [0.02, 0.04]
  lowerTol: [0.04, 0.06, 0.08]
  chromeDev: [0.008, 0.01, 0.015]
  centres: (upper + lower)/2 + 2*chrome + gap
dimensions:
  a1: { size: $centres ±$centreDev, label: { fr: Entraxe, en: Centre distance } }
  a2: { size: $upper 0/-$upperTol, label: { fr: Diamètre du cylindre supérieur, en: Diameter of the upper roll } }
  a3: { size: $lower 0/-$lowerTol, label: { fr: Diamètre du cylindre inférieur, en: Diameter of the lower roll } }
  a4: { size: $chrome ±$chromeDev, label: { fr: Épaisseur du chrome, en: Thickness of the plating } }
requirements:
  Ja:
    label: { fr: Écartement des cylindres, en: Gap between the rolls }
    chain: a1 - a2/2 - a3/2 - 2*a4
questions:
  equation:
    ask: equation
    of: Ja
    points: 2
    hints:
      - fr: Allez d'un axe à l'autre. Vous traversez un rayon, une couche de chrome, l'écartement… et ensuite ?
        en: Go from one axis to the other. You cross a radius, a layer of plating, the gap… and then what?
  tolerance-equation: { ask: equation, of: IT Ja }
  tolerance: { ask: value, of: IT Ja }
  mean: { ask: value, of: Ja mean }
  dominant: { ask: choice, of: Ja, about: dominant, points: 0.5 }
