format: 1
title: { fr: Trois espaces autour d'une bielle, en: Three gaps round a connecting rod }
lesson: functional-dimensioning
difficulty: 1
statement:
  fr: |
    Cette bielle entraîne la lame d'une scie alternative. Elle oscille sur un axe, que l'écrou bloque sur le bâti. Le dessinateur a installé trois cotes conditions, puis il est parti sans dire à quoi elles servent.

    Retrouvez le rôle de chacune. Le tableau donne les dimensions mesurées sur le prototype.
  en: |
    This connecting rod drives the blade of a power hacksaw. It swings on a pin, which the nut locks to the frame. The designer marked three conditions on the drawing, then left without saying what they are for.

    Work out the job of each. The table gives the sizes measured on the prototype.
variables:
  frame: { from: 23.8, to: 24.2, step: 0.1 }
  step: { from: 21.5, to: 22.9, step: 0.2 }
  pin: { from: 39.5, to: 41.5, step: 0.5 }
  rod: { from: 19.8, to: 19.9, step: 0.02 }
  journal: { from: 20.01, to: 20.09, step: 0.02 }
mechanism: connecting-rod
dimensions:
  a2: { size: $frame, label: { fr: Épaisseur du bâti, en: Thickness of the frame } }
  a3: { size: $pin, label: { fr: 'Axe, du grand épaulement au bout', en: 'Pin, from large shoulder to end' } }
  a4: { size: 2, label: { fr: Épaisseur de la rondelle, en: Thickness of the washer } }
  a5: { size: 8.2, label: { fr: Hauteur de l'écrou, en: Height of the nut } }
  b2: { size: $frame, label: { fr: Épaisseur du bâti, en: Thickness of the frame } }
  b3: { size: $step, label: { fr: 'Axe, entre les deux épaulements', en: 'Pin, between its two shoulders' } }
  c1: { size: $rod, label: { fr: Largeur de la bielle, en: Width of the rod } }
  c3: { size: $journal, label: { fr: 'Axe, de la tête au grand épaulement', en: 'Pin, from head to large shoulder' } }
requirements:
  Ja:
    label: { fr: De l'écrou au bout de l'axe, en: From the nut to the end of the pin }
    from: 5.right
    to: 3.end
    links: { 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6 }
  Jb:
    label: { fr: Du petit épaulement à la rondelle, en: From the small shoulder to the washer }
    from: 3.step
    to: 4.left
    links: { 1: b1, 2: b2, 3: b3, 4: b4, 5: b5, 6: b6 }
  Jc:
    label: { fr: De la tête de l'axe à la bielle, en: From the head of the pin to the rod }
    from: 3.head
    to: 1.left
    links: { 1: c1, 2: c2, 3: c3, 4: c4, 5: c5, 6: c6 }
questions:
  role:
    ask: choice
    points: 0.5
    prompt: { fr: 'Quel est le rôle de Ja ?', en: 'What kind of condition is Ja?' }
    options:
      A:
        text: { fr: Une réserve de taraudage, en: A tapping reserve }
        why:
          fr: Elle se trouve au fond d'un trou borgne. L'écrou, lui, est taraudé de part en part.
          en: That is found at the bottom of a blind hole. A nut is tapped right through.
      B:
        text: { fr: Un dépassement, en: A protrusion }
        correct: true
        why:
          fr: L'axe doit sortir de l'écrou pour que tous les filets travaillent.
          en: The pin must come through the nut so that every thread carries load.
      C:
        text: { fr: Un jeu de montage, en: An assembly clearance }
        why:
          fr: Aucune pièce n'a besoin de cet espace pour se mettre en place.
          en: No part needs that space in order to go in.
  failure:
    ask: choice
    points: 0.5
    prompt:
      fr: Que se passerait-il si l'axe était si long entre ses épaulements que Jb disparaisse ?
      en: What would happen if the pin were so long between its shoulders that Jb vanished?
    options:
      A:
        text:
          fr: La bielle serait pincée entre la tête de l'axe et le bâti
          en: The rod would be pinched between the head of the pin and the frame
        why:
          fr: La bielle est logée entre la tête et le grand épaulement, qui n'ont pas bougé.
          en: The rod sits between the head and the large shoulder, and neither has moved.
      B:
        text:
          fr: Le bâti n'en serait que mieux serré par l'écrou
          en: The nut would clamp the frame all the more tightly
        why:
          fr: L'écrou serait bloqué, mais sur quoi la rondelle porterait-elle ?
          en: The nut would be tight, but what would the washer be bearing on?
      C:
        text:
          fr: Même l'écrou bloqué, l'axe bougerait dans le bâti
          en: The nut would be tight, but the pin loose in the frame
        correct: true
        why:
          fr: Jb est un retrait. Sans lui, la rondelle porte sur le petit épaulement et ne presse plus le bâti.
          en: Jb is a set-back. Without it the washer lands on the small shoulder and no longer clamps the frame.
  two-sided:
    ask: choice
    points: 0.5
    prompt:
      fr: Laquelle des trois conditions a le plus besoin d'un maxi, en plus de son mini ?
      en: Which of the three most needs a maximum as well as a minimum?
    options:
      Ja:
        text: Ja
        why: { fr: Un millimètre de filet en plus ne gêne personne., en: Another millimetre of thread does no harm. }
      Jb:
        text: Jb
        why:
          fr: Dès que Jb est positif, la rondelle presse le bâti. Un peu plus n'y change rien.
          en: As soon as Jb is positive the washer clamps the frame. A little more changes nothing.
      Jc:
        text: Jc
        correct: true
        why:
          fr: Jc est un jeu de fonctionnement. Trop petit, la bielle grippe ; trop grand, elle cogne.
          en: Jc is a running clearance. With too little the rod seizes, and with too much it knocks.
  set-back:
    ask: value
    of: Jb
    prompt: { fr: 'Combien vaut Jb sur le prototype ?', en: 'What is Jb on the prototype?' }
  play:
    ask: value
    of: Jc
    prompt: { fr: 'Combien vaut Jc sur le prototype ?', en: 'What is Jc on the prototype?' }
