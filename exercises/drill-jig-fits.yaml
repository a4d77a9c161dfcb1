format: 1
title: { fr: Le canon de perçage, en: The drill bush }
lesson: iso-fits
difficulty: 2
statement:
  fr: |
    Un outilleur prépare un montage pour percer des brides en série. Le canon entre dans la plaque avec un ajustement Ø$outer H$seat/n$bush. Il guide un foret de $drill mm, vendu en h8.

    L'outilleur veut savoir si le canon serrera dans tous les cas. Pour que les trous soient bien placés, le jeu Jb du foret ne doit pas dépasser $high mm. Le dessin ne porte que des classes : cherchez leurs écarts dans la table, et répondez en millimètres.
  en: |
    A toolmaker is building a jig to drill flanges in quantity. The bush goes into the plate with a fit of Ø$outer H$seat/n$bush. It guides a drill of $drill mm, which is sold as h8.

    The toolmaker wants to know whether the bush will always be tight. For the holes to be in the right place, the clearance Jb of the drill must not exceed $high mm. The drawing gives only classes, so look up their deviations in the table, and answer in millimetres.
variables:
  outer: [18, 20, 22, 24, 26, 28, 30, 32, 35]
  wall: [4, 4.25, 4.5, 5, 6]
  seat: [6, 7]
  guide: [7, 8]
  high: [0.06, 0.07, 0.08]
  bush: seat - 1
  drill: outer - 2*wall
mechanism: drill-jig
dimensions:
  a1: { size: $outer H$seat, lookup: true, label: { fr: Alésage de la plaque, en: Hole in the plate } }
  a2: { size: $outer n$bush, lookup: true, label: { fr: Diamètre extérieur du canon, en: Outside diameter of the bush } }
  b2: { size: $drill F$guide, lookup: true, label: { fr: Alésage du canon, en: Bore of the bush } }
  b3: { size: $drill h8, lookup: true, label: { fr: Diamètre du foret, en: Diameter of the drill } }
requirements:
  Ja:
    label: { fr: Jeu ou serrage dans la plaque, en: Clearance or interference in the plate }
    from: 2.right
    to: 1.bore-right
    links: { 1: a1, 2: a2 }
  Jb:
    label: { fr: Jeu du foret dans le canon, en: Clearance of the drill in the bush }
    from: 3.right
    to: 2.bore-right
    links: { 2: b2, 3: b3 }
    max: $high
questions:
  tightest-equation: { ask: equation, of: Ja min }
  tightest:
    ask: value
    of: Ja min
    hints:
      - fr: Un palier comprend sa borne supérieure. Ø18 se lit sur la ligne 10 à 18, et Ø30 sur la ligne 18 à 30.
        en: A step includes its upper end. Ø18 is read on the row from 10 to 18, and Ø30 on the row from 18 to 30.
  fit: { ask: choice, of: Ja, about: fit }
  play: { ask: value, of: Jb max }
  verdict: { ask: choice, of: Jb, about: met, points: 0.5 }
  basis:
    ask: choice
    points: 0.5
    prompt:
      fr: Pourquoi l'alésage du canon est-il en F, et non en H comme celui de la plaque ?
      en: Why is the bore of the bush an F, and not an H like the hole in the plate?
    options:
      A:
        text:
          fr: Parce qu'une zone F, plus étroite qu'une zone H de même qualité, guide mieux
          en: An F zone is narrower than an H zone of the same grade, so it guides better
        why:
          fr: La largeur ne dépend que de la qualité et de la cote. La lettre place la zone.
          en: The width depends on the grade and the size alone. The letter places the zone.
      B:
        text:
          fr: Parce que, le foret étant imposé, le jeu doit venir de l'alésage
          en: The drill is a given, so the clearance must come from the hole
        correct: true
        why:
          fr: C'est le système de l'arbre normal. Avec H et h, le jeu mini serait nul, et le foret gripperait.
          en: This is the shaft basis. With H and h the least clearance would be zero, and the drill would seize.
      C:
        text:
          fr: Parce qu'un alésage H donne un serrage, quel que soit l'arbre
          en: An H hole gives an interference fit, whatever the shaft
        why:
          fr: Un alésage H donne du jeu ou du serrage, selon la lettre de l'arbre.
          en: An H hole gives clearance or interference, according to the letter of the shaft.
