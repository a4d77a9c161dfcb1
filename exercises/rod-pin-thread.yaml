format: 1
title: { fr: 'Assez de filet, des deux côtés', en: Enough thread at both ends }
lesson: minimal-chain
difficulty: 2
statement:
  fr: |
    L'écrou de cette articulation de presse subit des milliers de secousses par heure. Pour qu'il tienne, l'axe doit le traverser entièrement : c'est le dépassement Ja. Pour qu'il serre, le filetage doit commencer avant lui : c'est la réserve de filetage Jb.

    L'axe intervient dans les deux conditions. À vous de dire quelles cotes porter sur son dessin.
  en: |
    The nut on this press linkage takes thousands of jolts an hour. If it is to hold, the pin must come right through it, which is the protrusion Ja. If it is to clamp, the thread must start short of it, which is the thread reserve Jb.

    The pin comes into both conditions. It is for you to say which dimensions go on its drawing.
variables:
  frame: { from: 20, to: 28 }
  washer: [2, 2.5, 3]
  rod: [18, 20, 22]
  out: { from: 3, to: 6 }
  short: [0.5, 1, 1.5, 2]
  pin: frame + washer + 8 + out
  plain: frame - short
mechanism: connecting-rod
dimensions:
  a1: { size: $rod, label: { fr: Largeur de la bielle, en: Width of the rod } }
  a2: { size: $frame, label: { fr: Épaisseur du bâti, en: Thickness of the frame } }
  a3: { size: $pin, label: { fr: 'Axe, du grand épaulement au bout', en: 'Pin, from large shoulder to end' } }
  a4: { size: $washer, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer } }
  a5: { size: 8.4, label: { fr: Hauteur de l'écrou, en: Height of the nut } }
  b1: { size: $rod, label: { fr: Largeur de la bielle, en: Width of the rod } }
  b2: { size: $frame, label: { fr: Épaisseur du bâti, en: Thickness of the frame } }
  b3: { size: $plain, label: { fr: 'Axe, du grand épaulement au filetage', en: 'Pin, from large shoulder to thread' } }
  b4: { size: $washer, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer } }
  b5: { size: 8.4, label: { fr: Hauteur de l'écrou, en: Height of the nut } }
requirements:
  Ja:
    label: { fr: Dépassement de l'axe, en: Protrusion of the pin }
    from: 5.right
    to: 3.end
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6 }
    min: 2
  Jb:
    label: { fr: Réserve de filetage, en: Thread reserve }
    from: 3.thread
    to: 5.left
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5, 6: b6 }
    min: 2
questions:
  protrusion-chain: { ask: trace, of: Ja, points: 2 }
  protrusion: { ask: value, of: Ja }
  reserve-parts: { ask: choice, of: Jb, about: parts }
  reserve-equation: { ask: equation, of: Jb, points: 2 }
  from-the-head:
    ask: choice
    points: 0.5
    prompt:
      fr: Le tourneur préférerait que toutes les longueurs de l'axe partent du dessous de la tête. Que deviendrait la chaîne de Ja ?
      en: The turner would rather have every length on the pin taken from under its head. What would that do to the chain for Ja?
    options:
      A:
        text:
          fr: Elle ne changerait pas, puisque l'axe garde les mêmes surfaces
          en: Nothing, since the pin would still have the same faces
        why:
          fr: La distance du grand épaulement au bout ne serait plus cotée. Il faudrait la déduire d'autres cotes.
          en: The distance from large shoulder to end would no longer be on the drawing. It would have to come from other sizes.
      B:
        text:
          fr: Elle gagnerait un maillon, d'où des tolérances plus serrées
          en: It would gain a link, and so need tighter tolerances
        correct: true
        why:
          fr: L'axe fournirait deux cotes au lieu d'une, et la chaîne ne serait plus minimale.
          en: The pin would supply two dimensions in place of one, and the chain would no longer be minimal.
      C:
        text:
          fr: Elle passerait par la bielle, voisine de la tête
          en: It would go through the rod, next to the head
        why:
          fr: La bielle a du jeu et ne positionne rien. Changer la cotation ne change pas les contacts.
          en: The rod has play, and locates nothing. Redimensioning a part does not change its contacts.
