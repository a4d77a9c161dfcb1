format: 1
title: { fr: Le dernier anneau, en: The last circlip }
lesson: minimal-chain
difficulty: 3
statement:
  fr: |
    Sur la ligne de montage d'un renvoi de tondeuse, tout s'enfile sur l'arbre par la droite, et un anneau élastique ferme la marche. Certains jours, il refuse d'entrer dans sa gorge : il faut tout redémonter.

    Chaque fournisseur assure que sa pièce n'y est pour rien. Établissez la liste exacte des cotes dont dépend le jeu de montage Ja. L'anneau est dessiné contre le flanc droit de sa gorge.
  en: |
    On the line that builds this mower countershaft, everything slides on from the right and a circlip goes on last. On some days it will not drop into its groove, and the whole unit has to come apart again.

    Every supplier is sure that the fault lies elsewhere. Draw up the exact list of sizes that the assembly clearance Ja depends on. The circlip is drawn against the right-hand side of its groove.
variables:
  bearing: [12, 14]
  pinion: { from: 22, to: 28 }
  spacer: { from: 8, to: 11 }
  sleeve: { from: 20, to: 26, step: 2 }
  pulley: [14, 15, 16]
  gap: [0.4, 0.5, 0.6, 0.7]
  shaft: 2*bearing + pinion + spacer + sleeve + pulley + 1.2 + gap
  housing: 2*bearing + pinion + spacer + 5.3
mechanism: bearing-shaft
dimensions:
  a1: { size: $housing, label: { fr: "Boîtier, de l'épaulement à la face droite", en: 'Housing, from shoulder to right face' } }
  a2:
    size: $shaft
    label: { fr: "Arbre, de l'épaulement au flanc droit de la gorge", en: 'Shaft, from shoulder to far side of groove' }
  a3: { size: $bearing, label: { fr: Largeur du roulement gauche, en: Width of the left bearing } }
  a4: { size: $pinion, label: { fr: Largeur du moyeu du pignon, en: Width of the pinion hub } }
  a5: { size: $spacer, label: { fr: Longueur de l'entretoise, en: Length of the spacer } }
  a6: { size: $bearing, label: { fr: Largeur du roulement droit, en: Width of the right bearing } }
  a7: { size: 5, label: { fr: Longueur du centrage du couvercle, en: Length of the cover's spigot } }
  a8: { size: $sleeve, label: { fr: Longueur de la douille, en: Length of the sleeve } }
  a9: { size: $pulley, label: { fr: Largeur du moyeu de la poulie, en: Width of the pulley hub } }
  a10: { size: 1.2, label: { fr: Épaisseur de l'anneau élastique, en: Thickness of the circlip } }
requirements:
  Ja:
    label: { fr: Jeu de montage de l'anneau, en: Assembly clearance of the circlip }
    from: 9.right
    to: 10.left
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8, 9: a9, 10: a10, 11: a11, 12: a12 }
    min: 0.05
questions:
  chain:
    ask: trace
    of: Ja
    points: 4
    hints:
      - fr: Le roulement gauche s'appuie sur deux épaulements. Lequel mène à l'anneau ?
        en: The left bearing rests against two shoulders. Which of them leads to the circlip?
  equation: { ask: equation, of: Ja, points: 2 }
  nominal: { ask: value, of: Ja }
  redesign:
    ask: choice
    points: 0.5
    prompt:
      fr: Quelle modification raccourcit la chaîne de Ja ?
      en: Which change would shorten the chain for Ja?
    options:
      A:
        text: { fr: Raccourcir la douille de moitié, en: Halving the length of the sleeve }
        why:
          fr: Une chaîne se mesure en nombre de maillons, pas en millimètres.
          en: A chain is measured in links, not in millimetres.
      B:
        text:
          fr: Fondre le couvercle et le boîtier en une seule pièce
          en: Casting the cover and the housing as a single part
        why: { fr: Ni l'un ni l'autre n'est dans cette chaîne., en: Neither of them is in this chain. }
      C:
        text: { fr: Usiner le pignon et l'entretoise d'une seule pièce, en: Making the pinion and spacer in one piece }
        correct: true
        why:
          fr: Une pièce de moins dans la boucle, c'est un contact et un maillon de moins.
          en: One part fewer in the loop means one contact and one link fewer.
