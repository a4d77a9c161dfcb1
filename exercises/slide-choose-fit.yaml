format: 1
title: { fr: Quelle classe pour le coulisseau ?, en: Which class for the slide? }
lesson: iso-fits
difficulty: 3
statement:
  fr: |
    Ce coulisseau pousse les pièces sous une presse à marquer. Il lui faut $low mm de jeu latéral pour garder son film d'huile ; au-delà de $high mm, le marquage se décale. Les ajustements valent aussi entre faces planes : la rainure joue le rôle de l'alésage.

    La glissière est déjà dessinée, avec une rainure de $width H8. Calculez la largeur du coulisseau, puis traduisez-la en classe ISO. Les écarts sont à chercher dans la table.
  en: |
    This slide feeds parts under a marking press. It needs $low mm of side clearance to keep its oil film; with more than $high mm the mark wanders. Fits apply between flat faces too, with the slot as the hole.

    The guide is already drawn, with a slot of $width H8. Work out the width of the slide, then turn it into an ISO class. You will need to look up the deviations in the table.
variables:
  width: { from: 32, to: 50, step: 2 }
  depth: [12, 14, 16, 18, 20]
  low: [0.015, 0.02, 0.025]
  high: [0.09, 0.095, 0.1]
mechanism: t-slide
dimensions:
  a1: { size: $width H8, lookup: true, label: { fr: Largeur de la rainure, en: Width of the slot } }
  a2: { size: $width, label: { fr: Largeur du coulisseau, en: Width of the slide } }
  b1: { size: $depth H9, lookup: true, label: { fr: Profondeur de la rainure, en: Depth of the slot } }
  b2: { size: $depth e8, lookup: true, label: { fr: Épaisseur du talon, en: Thickness of the foot } }
requirements:
  Ja:
    label: { fr: Jeu latéral, en: Side clearance }
    from: 2.right
    to: 1.inner-right
    links: { 1: a1, 2: a2 }
    min: $low
    max: $high
  Jb:
    label: { fr: Jeu sous les lardons, en: Clearance under the keeper plates }
    from: 2.shoulder
    to: 3.bottom
    links: { 1: b1, 2: b2 }
questions:
  slot: { ask: value, of: IT a1 }
  width:
    ask: dimension
    of: Ja
    unknown: a2
    points: 2
    prompt:
      fr: Sans choisir encore de classe, donnez à a2 les limites les plus larges qui respectent Ja.
      en: Before you choose a class, give a2 the widest limits that meet Ja.
  class:
    ask: choice
    prompt:
      fr: Parmi ces classes, laquelle respecte Ja au moindre coût ? Les écarts sont en micromètres.
      en: Which of these classes meets Ja at the least cost? The deviations are in micrometres.
    options:
      A:
        text: g7 (−9/−34)
        why:
          fr: Sa zone monte trop haut. Le jeu mini ne serait que de 0,009 mm.
          en: Its zone reaches too high. The least clearance would be only 0.009 mm.
      B:
        text: f6 (−25/−41)
        why:
          fr: Elle convient, mais une qualité plus large convient aussi et coûte moins cher.
          en: It works, but so does a wider grade, which costs less.
      C:
        text: f7 (−25/−50)
        correct: true
        why:
          fr: Le jeu va de 0,025 à 0,089 mm. C'est la plus large des zones qui tiennent entre vos limites.
          en: The clearance runs from 0.025 to 0.089 mm. This is the widest zone that lies within your limits.
      D:
        text: f8 (−25/−64)
        why:
          fr: Sa zone descend trop bas. Le jeu maxi atteindrait 0,103 mm.
          en: Its zone reaches too low. The greatest clearance would be 0.103 mm.
      E:
        text: e7 (−50/−75)
        why:
          fr: La largeur de la zone convient, mais pas sa position. Le jeu maxi atteindrait 0,114 mm.
          en: The zone has the right width in the wrong place. The greatest clearance would be 0.114 mm.
  lift:
    ask: value
    of: Jb max
    prompt:
      fr: De combien le coulisseau peut-il se soulever au plus ? Calculez Jb maxi.
      en: How far can the slide lift, at most? Work out Jb max.
