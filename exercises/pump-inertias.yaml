format: 1
title: { fr: Coter une pompe en inerties, en: Tolerancing a pump by inertia }
lesson: assembly-inertia
difficulty: 1
statement:
  fr: |
    Cette pompe lubrifie une boîte de transfert. Trop peu de jeu sur le flanc du pignon et elle grippe à chaud ; trop, et la pression s'effondre au ralenti.

    Le bureau d'études passe au tolérancement inertiel. Les cibles sont fixées et centrent Ja. Les pièces viennent de trois ateliers dont les déréglages n'ont aucune raison d'aller dans le même sens : donnez-leur des inerties.
  en: |
    This pump lubricates a transfer box. With too little clearance at the side of the gear it seizes when hot; with too much, the pressure collapses at idle.

    The design office is moving to inertial tolerancing. The targets are settled and centre Ja. The parts come from three workshops whose offsets have no reason to run the same way: give them their inertias.
variables:
  gear: { from: 14, to: 24, step: 2 }
  plate: [4, 5, 6]
  low: [0.02, 0.025, 0.03]
  budget: { from: 0.036, to: 0.072, step: 0.006 }
  high: low + budget
  body: gear + plate + low + budget/2
mechanism: gear-pump
dimensions:
  a1: { size: $body, label: { fr: Profondeur du corps, en: Depth of the body } }
  a2: { size: $plate, label: { fr: Épaisseur du flasque, en: Thickness of the wear plate } }
  a3: { size: $gear, label: { fr: Largeur du pignon menant, en: Width of the driving gear } }
requirements:
  Ja:
    label: { fr: Jeu latéral du pignon, en: Side clearance of the gear }
    from: 3.right
    to: 4.left
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7 }
    min: $low
    max: $high
    method: inertial
questions:
  chain: { ask: equation, of: Ja }
  inertia: { ask: equation, of: inertia Ja }
  share: { ask: allocation, of: Ja, points: 3 }
  meaning:
    ask: choice
    points: 0.5
    prompt:
      fr: Un pignon s'écarte de sa cible du double de l'inertie que vous venez de lui donner. Qu'en fait-on ?
      en: One gear is off its target by twice the inertia that you have just given it. What is to be done with it?
    options:
      scrap:
        text: { fr: 'On le rebute : il est hors tolérance.', en: 'Scrap it: it is out of tolerance.' }
        why:
          fr: Une inertie n'est pas un écart limite. Un lot centré à Cpi = 1 contient normalement de telles pièces.
          en: An inertia is not a limit on one part. A centred batch at Cpi = 1 will normally hold parts like this.
      refuse:
        text: { fr: On refuse tout son lot., en: Reject its whole batch. }
        why:
          fr: Une seule mesure ne donne ni la moyenne ni la dispersion du lot.
          en: One measurement gives neither the mean nor the scatter of the batch.
      batch:
        text: { fr: Il suit le sort de son lot., en: It goes the way of its batch. }
        correct: true
        why:
          fr: La conformité se prononce sur l'inertie du lot, à laquelle cette pièce contribue comme les autres.
          en: Conformity is decided on the inertia of the batch, to which this part contributes like any other.
