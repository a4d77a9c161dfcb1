format: 1
title: { fr: 'Une cloche, vraiment ?', en: 'Is it really a bell?' }
lesson: probabilistic-models
difficulty: 1
statement:
  fr: |
    La vis qui retient cette roue ne doit pas buter au fond du taraudage : il lui faut une réserve Jb d'au moins $low mm. Les pièces viennent de plusieurs ateliers, et personne ne suit leurs lots.

    La longueur du moyeu résulte de deux phases de tournage, ce qui justifie un modèle centré avec q = 2. Pour les autres cotes, faute de mieux, on prend le modèle uniforme. Calculez la dispersion de la réserve, puis demandez-vous ce qu'on a le droit d'en conclure.
  en: |
    The screw that holds this gear must not bottom in its tapped hole: it needs a reserve Jb of at least $low mm. The parts come from several shops, and nobody keeps track of their batches.

    The length of the hub results from two turning operations, which justifies a centred model with q = 2. For want of anything better, the other sizes are taken as uniform. Work out the scatter of the reserve, and then ask what you are entitled to conclude from it.
variables:
  hub: { from: 34, to: 42, step: 2 }
  spacer: [6, 7, 8]
  hubDev: [0.2, 0.25, 0.3]
  spacerDev: [0.15, 0.2]
  screw: [20, 25]
  tapTol: [0.5, 0.6, 2, 2.5]
  low: [2, 2.5]
  depth: [3, 4]
  tap: hub + spacer + 4 - screw - depth
mechanism: keyed-gear
dimensions:
  b1:
    size: $tap 0/-$tapTol
    label: { fr: "Arbre, de l'épaulement à la fin du taraudage", en: 'Shaft, from shoulder to end of tapping' }
    model: uniform
  b2: { size: $hub ±$hubDev, label: { fr: Longueur du moyeu, en: Length of the hub }, model: centred, q: 2 }
  b3: { size: $spacer ±$spacerDev, label: { fr: Longueur de l'entretoise, en: Length of the spacer }, model: uniform }
  b4: { size: 4 ±0.2, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer }, model: uniform }
  b5:
    size: $screw ±0.4
    label: { fr: Longueur de la vis sous tête, en: Length of the screw under its head }
    model: uniform
requirements:
  Jb:
    label: { fr: Réserve de taraudage, en: Tapping reserve }
    from: 1.tap
    to: 5.end
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5, 6: b6 }
    min: $low
    method: statistical
questions:
  screw: { ask: value, of: sigma b5 }
  hub: { ask: value, of: sigma b2 }
  sigma: { ask: value, of: sigma Jb, points: 2 }
  normal:
    ask: choice
    points: 0.5
    of: Jb
    about: normal
    hints:
      - fr: Comparez les cinq écarts types. Le plus grand dépasse-t-il le triple d'un autre ?
        en: Compare the five standard deviations. Is the largest more than three times any of the others?
  batch:
    ask: choice
    points: 0.5
    prompt:
      fr: 'Un lot de roues arrive : tous les moyeux sont bons, mais tous près de la cote mini. Que fait la réception ?'
      en: A batch of gears arrives. Every hub is good, but all are near the lower limit. What does goods inwards do?
    options:
      A:
        text: { fr: "Elle le refuse, car il n'a pas q = 2", en: 'Reject it, as it does not have q = 2' }
        why:
          fr: Un modèle probabiliste est une prévision du concepteur. Il ne figure pas sur le dessin.
          en: A probabilistic model is the designer's forecast. It is not on the drawing.
      B:
        text: { fr: Elle l'accepte, en: Accept it }
        correct: true
        why:
          fr: "Toute pièce conforme est acceptée : c'est pourquoi le modèle doit être prudent."
          en: Every conforming part is accepted, which is why the model has to be cautious.
      C:
        text: { fr: Elle calcule son Cpk avant de décider, en: Work out its Cpk before deciding }
        why:
          fr: Aucun critère de lot n'a été convenu avec l'atelier.
          en: No criterion for batches has been agreed with the shop.
