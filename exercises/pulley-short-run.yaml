format: 1
title: { fr: Trente broyeurs par an, en: Thirty mills a year }
lesson: probabilistic-models
difficulty: 2
statement:
  fr: |
    Sur ce broyeur de laboratoire, la jante de la poulie frôle le couvercle pour arrêter la poussière. L'espace Jc doit rester entre $low et $high mm : assez pour ne pas frotter, pas assez pour laisser passer les grains.

    On en construit trente par an, sans aucun suivi statistique. Tout est donc uniforme, roulements compris, et on les suppose indépendants. Les cotes moyennes centrent déjà Jc. Tolérancez les six pièces usinées.
  en: |
    On this laboratory mill, the rim of the pulley runs close to the cover to keep the dust out. The gap Jc must be between $low and $high mm: enough not to rub, but too little to let grit through.

    Thirty are built a year, with no statistical checks of any kind. So everything is taken as uniform and independent, bearings included. The mid sizes already centre Jc. Tolerance the six machined parts.
variables:
  bearing: [12, 14, 15]
  pinion: { from: 22, to: 28 }
  spacer: { from: 8, to: 11 }
  sleeve: { from: 20, to: 24 }
  low: [0.2, 0.3, 0.4]
  budget: [0.5, 0.55, 0.6]
  boring: [0.1, 0.12, 0.15]
  high: low + budget
  housing: 2*bearing - 0.12 + pinion + spacer + sleeve - 10 - low - budget/2
mechanism: bearing-shaft
dimensions:
  c1:
    size: $housing
    label: { fr: "Boîtier, de l'épaulement à la face droite", en: 'Housing, from shoulder to right face' }
    model: uniform
    process: { fr: Alésage, en: Boring }
    minTolerance: $boring
  c3:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement gauche, en: Width of the left bearing }
    model: uniform
    fixed: true
  c4:
    size: $pinion
    label: { fr: Largeur du moyeu du pignon, en: Width of the pinion hub }
    model: uniform
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.05
  c5:
    size: $spacer
    label: { fr: Longueur de l'entretoise, en: Length of the spacer }
    model: uniform
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.05
  c6:
    size: $bearing 0/-0.12
    label: { fr: Largeur du roulement droit, en: Width of the right bearing }
    model: uniform
    fixed: true
  c7:
    size: 6
    label: { fr: Épaisseur de la bride du couvercle, en: Thickness of the cover's flange }
    model: uniform
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.05
  c8:
    size: $sleeve
    label: { fr: Longueur de la douille, en: Length of the sleeve }
    model: uniform
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.05
  c9:
    size: 4
    label: { fr: 'Poulie, de la jante au moyeu', en: 'Pulley, from rim to hub' }
    model: uniform
    process: { fr: Tournage, en: Turning }
    minTolerance: 0.06
requirements:
  Jc:
    label: { fr: Espace entre couvercle et poulie, en: Gap between cover and pulley }
    from: 7.right
    to: 9.rim
    links: { 1: c1, 2: c2, 3: c3, 4: c4, 5: c5, 6: c6, 7: c7, 8: c8, 9: c9, 10: c10, 11: c11, 12: c12 }
    min: $low
    max: $high
    method: statistical
questions:
  bearing: { ask: value, of: sigma c3 }
  tolerance-equation: { ask: equation, of: IT Jc, points: 2 }
  share: { ask: allocation, of: Jc, points: 4 }
  bolder:
    ask: choice
    points: 0.5
    prompt:
      fr: Un collègue propose de prendre q = 3 partout, sans rien changer à la fabrication. Que se passerait-il ?
      en: A colleague suggests taking q = 3 throughout, with no change to how the parts are made. What would happen?
    options:
      A:
        text:
          fr: Des tolérances plus larges, sans plus de broyeurs à reprendre qu'avant
          en: Wider tolerances, and no more mills to rework than before
        why:
          fr: Le risque affiché serait le même. Mais les pièces ne se serrent pas au milieu parce qu'on l'a écrit dans un calcul.
          en: The stated risk would be the same. But parts do not crowd the middle because a calculation says so.
      B:
        text:
          fr: Des tolérances plus larges, et bien plus de broyeurs à reprendre
          en: Wider tolerances, and far more mills to rework
        correct: true
        why:
          fr: "Si les pièces restent uniformes, les limites ne sont plus qu'à √3 écarts types : environ 8 % des jeux en sortent."
          en: If the parts stay uniform, the limits are only √3 standard deviations away, and about 8% of the gaps fall outside.
      C:
        text:
          fr: Des tolérances plus serrées, et des pièces plus chères
          en: Tighter tolerances, and more expensive parts
        why:
          fr: 'Un q plus grand suppose un écart type plus petit à IT égal : il autorise donc des IT plus larges.'
          en: A larger q assumes a smaller standard deviation for the same tolerance, so it allows wider ones.
