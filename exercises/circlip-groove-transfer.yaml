format: 1
title: { fr: Une gorge en trois cotes, en: Three links to one groove }
lesson: dimension-transfer
difficulty: 2
statement:
  fr: |
    Un pignon sera retenu sur cet arbre entre l'épaulement et un anneau élastique. Le dessin cote donc C, de l'épaulement au flanc droit de la gorge : de $low à $high mm.

    Sur le tour, l'outil à charioter donne l'épaulement. Le porte-outil à gorge est réglé sur l'arête gauche de sa plaquette, et c'est l'arête droite qui taille le flanc utile. Les plaquettes sont achetées, et on les change sans refaire le réglage. Les cotes moyennes centrent déjà C : tolérancez les deux réglages.
  en: |
    A pinion is to be held on this shaft between the shoulder and a circlip. The drawing therefore gives C, from the shoulder to the right-hand side of the groove, as $low to $high mm.

    On the lathe, the turning tool makes the shoulder. The grooving holder is set to the left edge of its insert, and it is the right edge that cuts the side that matters. Inserts are bought in, and are changed without resetting. The mid sizes already centre C: put tolerances on the two settings.
variables:
  shoulder: { from: 32, to: 44, step: 2 }
  hub: [20, 22, 24, 25, 28, 30]
  insert: [1.3, 1.6, 1.85]
  insertDev: [0.02, 0.025]
  budget: [0.22, 0.26, 0.3]
  low: hub + insert
  high: low + budget
  groove: shoulder + hub + budget/2
mechanism:
  title: { fr: Usinage d'une gorge sur un tour, en: Cutting a groove on a lathe }
  parts:
    1:
      name: { fr: Mandrin et butée, en: Chuck and work stop }
      faces: { stop: 0 }
      axis: { y: 0 }
      balloon: -10 20
      outline:
        - polygon: stop-16 0 ~, stop-16 26, stop-4 26 c1, stop-4 0
        - { box: 'stop-4 0, stop 6', material: uncut }
        - polygon: stop-4 14, stop-4 23.5, stop+9 23.5, stop+9 19, stop+19 19 c1, stop+19 14
          material: uncut
    2:
      name: { fr: Pièce, en: Workpiece }
      material: uncut
      axis: { y: 0 }
      balloon: 25 8
      outline:
        - polygon: 0 0, 0 14 c1, 3.edge 14, 3.edge 10, 5.left 10, 5.left 7.5, 5.right 7.5, 5.right 10,
            5.right+8 10 c1, 5.right+8 0
    3:
      name: { fr: Outil à charioter, en: Turning tool }
      faces: { stop: 0, edge: 34 }
      material: uncut
      balloon: edge+6 21
      outline:
        - polygon: edge+1.2 15, edge+6 13.2, edge+10 17, edge+10 27 ~, edge+2 27, edge+2 18
        - polygon: edge 10, edge+6.4 13.2, edge+0.6 17.1
        - { line: 'edge 10, edge 10.1' }
        - { line: 'stop -5, stop -6', style: thin }
    4:
      name: { fr: Porte-outil à gorge, en: Grooving holder }
      faces: { stop: 0, seat: 62 }
      material: uncut
      balloon: seat-2.5 23.5
      outline:
        - polygon: seat 13, seat 17, seat+3.5 17, seat+3.5 27 ~, seat-6 27, seat-6 19, seat-1.5 13
        - { line: 'stop -5, stop -6', style: thin }
    5:
      name: { fr: Plaquette, en: Insert }
      faces: { left: 62, right: 66 }
      material: uncut
      balloon: left+2.2 13
      outline:
        - box: left 7.5, right 17
  contacts: [[1.stop, 3.stop], [1.stop, 4.stop], [4.seat, 5.left]]
dimensions:
  Cf1:
    size: $shoulder
    label: { fr: De la butée à l'épaulement, en: From the stop to the shoulder }
    process: { fr: Tournage, en: Turning }
    minTolerance: IT9
  Cf2:
    size: $groove
    label: { fr: De la butée au flanc gauche de la gorge, en: From the stop to the left side of the groove }
    process: { fr: Tournage, en: Turning }
    minTolerance: IT9
  Cf3: { size: $insert ±$insertDev, label: { fr: Largeur de la plaquette, en: Width of the insert }, fixed: true }
requirements:
  C:
    label: { fr: De l'épaulement au flanc droit de la gorge, en: From the shoulder to the right side of the groove }
    from: 3.edge
    to: 5.right
    links: { 3: Cf1, 4: Cf2, 5: Cf3 }
    min: $low
    max: $high
questions:
  equation: { ask: equation, of: C }
  longest-equation: { ask: equation, of: C max }
  share: { ask: allocation, of: C, points: 3 }
  shorter-chain:
    ask: choice
    prompt:
      fr: Quelles modifications retirent un maillon de la chaîne de C ?
      en: Which changes take a link out of the chain for C?
    options:
      A:
        text:
          fr: Régler le porte-outil sur l'arête droite, à chaque changement de plaquette
          en: Setting the holder to the right edge, every time the insert is changed
        correct: true
        why:
          fr: Le flanc utile est alors fabriqué directement depuis la butée, et la largeur de la plaquette ne compte plus.
          en: The side that matters is then made directly from the stop, and the width of the insert drops out.
      B:
        text: { fr: Acheter des plaquettes plus précises, en: Buying more accurate inserts }
        why:
          fr: Leur maillon prendrait moins de tolérance, mais il serait toujours là.
          en: Their link would take less of the tolerance, but it would still be there.
      C:
        text:
          fr: Usiner la gorge en reprise, en appui sur l'épaulement
          en: Cutting the groove in a second operation, locating on the shoulder
        correct: true
        why:
          fr: Le réglage part alors de l'épaulement, et Cf1 sort de la chaîne.
          en: The setting then starts from the shoulder, and Cf1 leaves the chain.
      D:
        text:
          fr: Usiner d'abord la gorge, puis l'épaulement, sans démonter la pièce
          en: Cutting the groove first and then the shoulder, in the same chucking
        why:
          fr: Les deux outils restent réglés depuis la butée. L'ordre ne change rien à la chaîne.
          en: Both tools are still set from the stop. The order makes no difference to the chain.
