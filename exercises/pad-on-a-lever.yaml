format: 1
title: { fr: Au bout du bras, en: At the end of the arm }
lesson: dependent-parts
difficulty: 3
statement:
  fr: |
    Dans ce montage d'usinage, la touche (5) soutient une pièce. Sa hauteur Jh, du dessous de la semelle au dessus de la touche, doit rester entre $low et $high mm. La colonne a une largeur E = $width mm, et la touche est à L = $reach mm de son axe.

    Le dessus de la colonne porte deux tolérances : sa position, donnée par la cote a2, et un parallélisme de $tilt mm. On écrit celui-ci comme un maillon b2 de cote nominale nulle, compté positivement quand il soulève la touche. Les autres faces sont supposées parallèles.
  en: |
    In this machining fixture, the pad (5) supports a workpiece. Its height Jh, from the underside of the baseplate to the top of the pad, must be between $low and $high mm. The post has a width E = $width mm, and the pad is L = $reach mm from its axis.

    The top of the post carries two tolerances: its position, given by the size a2, and a parallelism of $tilt mm. The parallelism is written as a link b2 with a nominal of zero, counted positive when it raises the pad. The other faces are taken as parallel.
variables:
  width: [25, 30, 35, 40]
  post: { from: 32, to: 44, step: 2 }
  postDev: [0.03, 0.04, 0.05]
  tilt: [0.02, 0.03, 0.04]
  dev: [0.04, 0.05]
  allowed: [0.2, 0.25]
  reach: 2*width
  halfTilt: tilt/2
  low: post + 34 - allowed
  high: post + 34 + allowed
mechanism: overhung-arm
dimensions:
  a1:
    size: 12 ±$dev
    label: { fr: Épaisseur de la semelle, en: Thickness of the baseplate }
    model: uniform
    part: 1
  a2: { size: $post ±$postDev, label: { fr: Hauteur de la colonne, en: Height of the post }, model: uniform, part: 2 }
  b2:
    size: 0 ±$halfTilt
    label: { fr: Parallélisme du dessus de la colonne, en: Parallelism of the top of the post }
    model: uniform
    part: 2
  a3: { size: 12 ±$dev, label: { fr: Épaisseur du bras, en: Thickness of the arm }, model: uniform, part: 3 }
  a4: { size: 2 ±0.04, label: { fr: Épaisseur de la cale, en: Thickness of the shim }, model: uniform, part: 4 }
  a5:
    size: 8 ±0.04
    label: { fr: Hauteur de la tête de la touche, en: Height of the pad's head }
    model: uniform
    part: 5
requirements:
  Jh:
    label: { fr: Hauteur de la touche, en: Height of the pad }
    chain: a1 + a2 + 3*b2 + a3 + a4 + a5
    drawn: { from: 1.bottom, to: 5.top }
    min: $low
    max: $high
    method: statistical
questions:
  equation:
    ask: equation
    of: Jh
    points: 2
    prompt:
      fr: Écrivez l'équation de Jh en fonction des maillons, avec des coefficients numériques.
      en: Write the equation for Jh in terms of its links, with numerical coefficients.
    hints:
      - fr: Le parallélisme est multiplié par le levier 2L/E − 1.
        en: The parallelism is multiplied by the lever, 2L/E − 1.
  sigma-equation: { ask: equation, of: sigma Jh, points: 2 }
  sigma: { ask: value, of: sigma Jh, points: 2 }
  greatest: { ask: value, of: Jh max }
  wider:
    ask: choice
    points: 0.5
    prompt:
      fr: On double la largeur de la colonne, sans déplacer son axe ni changer ses tolérances. Que devient le coefficient de b2 ?
      en: The post is made twice as wide, on the same axis and with the same tolerances. What does the coefficient of b2 become?
    options:
      A:
        text: { fr: '0', en: '0' }
        why:
          fr: Il faudrait que la touche soit à l'aplomb du bord de la colonne, donc E = 2L.
          en: The pad would have to be over the edge of the post, with E = 2L.
      B:
        text: { fr: '1', en: '1' }
        correct: true
        why: { fr: 'On a maintenant L = E, donc 2L/E − 1 = 1.', en: 'Now L = E, so 2L/E − 1 = 1.' }
      C:
        text: { fr: '1,5', en: '1.5' }
        why: { fr: Seul le terme 2L/E est divisé par deux., en: Only the term 2L/E is halved. }
