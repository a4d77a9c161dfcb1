format: 1
title: { fr: La rainure cotée du dessus, en: A slot dimensioned from the top }
lesson: dimension-transfer
difficulty: 3
statement:
  fr: |
    Ce bloc guide une lame, qui doit affleurer sa face supérieure. Le dessin donne donc la profondeur C de la rainure depuis le dessus, de $low à $high mm. La hauteur du bloc importe peu : elle est cotée $height ±$dev.

    Sur la fraiseuse, le bloc repose sur sa base, et les deux fraises sont réglées depuis le plan d'appui. Le préparateur compte reprendre la hauteur du dessin pour Cf1, et vous demande la cote Cf2 du fond de rainure.
  en: |
    This block guides a blade, which must lie flush with its top face. The drawing therefore gives the depth C of the slot from the top, as $low to $high mm. The height of the block hardly matters, and is given as $height ±$dev.

    On the milling machine the block stands on its base, and both cutters are set from the face of the fixture. The planner means to copy the drawing's height for Cf1, and asks you for Cf2, the height of the floor of the slot.
variables:
  height: { from: 32, to: 46, step: 2 }
  depth: [8, 10, 12, 14]
  dev: [0.1, 0.12, 0.15]
  budget: [0.1, 0.12, 0.14, 0.16]
  low: depth
  high: low + budget
  floor: height - depth - budget/2
mechanism:
  title: { fr: Fraisage d'un bloc rainuré, en: Milling a slotted block }
  parts:
    1:
      name: { fr: Montage, en: Fixture }
      levels: { stop: 0 }
      balloon: -38 -5
      outline:
        - polygon: -42 -10, -42 14 c1.5, -32 14, -32 stop, 42 stop c1.5, 42 -10
    2:
      name: { fr: Pièce, en: Workpiece }
      balloon: -24 19
      outline:
        - polygon: -32 0, -32 3.edge, 6 3.edge, 6 4.edge, 22 4.edge, 22 3.edge, 34 3.edge, 34 0
    3:
      name: { fr: Fraise à surfacer, en: Face mill }
      levels: { stop: 0, edge: 36 }
      material: uncut
      axis: { x: -18 }
      balloon: -29 41
      outline:
        - polygon: 0 edge+1.5, 14 edge+1.5, 17 edge+5, 17 edge+10 c1, 7 edge+10 r2, 7 edge+20 ~, 0 edge+20
        - polygon: 12 edge, 16 edge, 19 edge+3.5, 15 edge+6, 12 edge+3
        - { line: '33 stop, 34 stop', style: thin, axis: none }
    4:
      name: { fr: Fraise deux tailles, en: End mill }
      levels: { stop: 0, edge: 22 }
      material: uncut
      balloon: 10 52
      outline:
        - polygon: 6 edge, 22 edge, 22 edge+36 ~, 6 edge+36
        - { line: '14 edge, 18.5 edge+3, 22 edge+7.5', style: thin }
        - { line: '6 edge, 9.5 edge+4.5, 14 edge+7.5, 18.5 edge+10.5, 22 edge+15', style: thin }
        - { line: '6 edge+7.5, 9.5 edge+12, 14 edge+15, 18.5 edge+18, 22 edge+22.5', style: thin }
        - { line: '6 edge+15, 9.5 edge+19.5, 14 edge+22.5', style: thin }
        - { line: '6 edge+22.5, 22 edge+22.5', style: thin }
        - { line: '14 edge-3, 14 edge+39', style: centre }
        - { line: '33 stop, 34 stop', style: thin }
  contacts: [[1.stop, 3.stop], [1.stop, 4.stop]]
dimensions:
  Cf1:
    size: $height ±$dev
    label: { fr: Du plan d'appui au dessus, en: From the fixture to the top face }
    process: { fr: Fraisage, en: Milling }
    minTolerance: IT8
  Cf2:
    size: $floor
    label: { fr: Du plan d'appui au fond de la rainure, en: From the fixture to the floor of the slot }
    process: { fr: Fraisage, en: Milling }
    minTolerance: IT8
requirements:
  C:
    label: { fr: Profondeur de la rainure, en: Depth of the slot }
    from: 4.edge
    to: 3.edge
    links: { 3: Cf1, 4: Cf2 }
    min: $low
    max: $high
questions:
  deepest-equation: { ask: equation, of: C max, points: 2 }
  floor:
    ask: dimension
    of: C
    unknown: Cf2
    hints:
      - fr: Avant tout calcul de limites, comparez l'IT de C à celui de Cf1.
        en: Before you work out any limits, compare the tolerance of C with that of Cf1.
  freedom:
    ask: choice
    prompt:
      fr: Que peut décider le préparateur sans consulter le bureau d'études ?
      en: Which of these may the planner decide without asking the design office?
    options:
      A:
        text:
          fr: Élargir la tolérance de C pour rendre le transfert possible
          en: Widening the tolerance of C to make the transfer possible
        why:
          fr: C est une cote fonctionnelle. Seul le concepteur sait ce que la lame peut accepter.
          en: C is a functional dimension. Only the designer knows what the blade can put up with.
      B:
        text: { fr: Tenir la hauteur plus serrée que sur le dessin, en: Holding the height closer than the drawing asks }
        correct: true
        why:
          fr: Une pièce plus précise que demandé reste conforme.
          en: A part that is more accurate than it need be still conforms.
      C:
        text: { fr: Fraiser la rainure avec le dessus en appui, en: Milling the slot with the block located on its top face }
        correct: true
        why:
          fr: La mise en position lui appartient, et C devient alors une cote directe.
          en: The set-up is the planner's to choose, and C is then made directly.
      D:
        text: { fr: Contrôler Cf2 à la place de C et ignorer Cf1, en: Inspecting Cf2 in place of C and ignoring Cf1 }
        why:
          fr: La profondeur dépend des deux cotes. Cf2 seule ne garantit rien.
          en: The depth depends on both dimensions. Cf2 alone guarantees nothing.
  share:
    ask: allocation
    of: C
    points: 3
    prompt:
      fr: On garde ce montage et ces cotes moyennes, mais vous choisissez cette fois les deux IT. Partagez celui de C entre Cf1 et Cf2.
      en: The fixture and the mid sizes stay as they are, but this time both tolerances are yours to choose. Share that of C between Cf1 and Cf2.
