format: 1
mechanism: t-slide
dimensions:
  a1: 50 +0,1/0
  a2: 49,9 0/-0,1
  b1: 17 +0,05/0
  b2: 16,95 0/-0,05
  c1: 17 +0,05/0
  c2: 34 ±0,2
  c3: 14 ±0,2
requirements:
  Ja:
    label:
      fr: Le coulisseau (2) ne doit pas coincer entre les flancs de la glissière (1). Il est dessiné poussé à gauche.
      en: The slide (2) must not jam between the sides of the guide (1). It is drawn pushed to the left.
    from: 2.right
    to: 1.inner-right
    links: { 1: a1, 2: a2 }
    min: 0.1
    max: 0.3
  Jb:
    label:
      fr: Une fois vissés, les lardons (3) ne doivent pas pincer le talon du coulisseau (2).
      en: Once screwed down, the keeper plates (3) must not pinch the foot of the slide (2).
    from: 2.shoulder
    to: 3.bottom
    links: { 1: b1, 2: b2 }
    min: 0.05
    max: 0.15
  Jc:
    label:
      fr: Le coulisseau (2) doit dépasser des lardons (3), pour que la table qu'il porte ne frotte pas.
      en: The slide (2) must stand proud of the keeper plates (3), so that the table it carries does not rub.
    from: 3.top
    to: 2.top
    links: { 1: c1, 2: c2, 3: c3 }
    min: 2
