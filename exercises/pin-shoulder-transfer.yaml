format: 1
title: { fr: Régler l'outil à charioter, en: Setting the turning tool }
lesson: dimension-transfer
difficulty: 1
statement:
  fr: |
    Un décolleteur doit livrer deux mille axes de galet. Le dessin donne leur longueur totale, $length ±$dev, et la longueur C de la portée, de $low à $high mm.

    Chaque lopin est mis en appui sur la butée du mandrin, et les deux outils sont réglés depuis cette butée. La longueur totale est donc fabriquée directement, mais pas C. Complétez le contrat de phase.
  en: |
    A turning shop has an order for two thousand roller pins. The drawing gives their overall length as $length ±$dev, and the length C of the journal as $low to $high mm.

    Each blank is pushed against the stop in the chuck, and both tools are set from that stop. So the overall length is made directly, but C is not. Complete the planning sheet.
variables:
  length: { from: 52, to: 72, step: 4 }
  journal: [20, 22, 25, 28]
  dev: [0.05, 0.1, 0.15]
  spare: [0.08, 0.12, 0.16]
  offset: [0, 0.1]
  low: journal + offset
  high: low + 2*dev + spare
  shoulder: length - journal
mechanism: turned-pin
dimensions:
  Cf1: { size: $length ±$dev, label: { fr: De la butée au bout, en: From the stop to the end } }
  Cf2:
    size: $shoulder
    label: { fr: De la butée à l'épaulement, en: From the stop to the shoulder }
    process: { fr: Tournage, en: Turning }
    minTolerance: IT9
requirements:
  C:
    label: { fr: Longueur de la portée, en: Length of the journal }
    from: 4.edge
    to: 3.edge
    links: { 3: Cf1, 4: Cf2 }
    min: $low
    max: $high
questions:
  tolerance-equation: { ask: equation, of: IT C }
  shortest-equation: { ask: equation, of: C min }
  shoulder:
    ask: dimension
    of: C
    unknown: Cf2
    points: 3
    hints:
      - fr: La condition est C, la cote du dessin que l'on remplace. Cf2 n'est qu'un maillon de sa chaîne.
        en: The condition is C, the drawing dimension that is being replaced. Cf2 is only a link in its chain.
  inspection:
    ask: choice
    points: 0.5
    prompt:
      fr: Au contrôle, un axe a la bonne longueur totale, mais sa cote Cf2 dépasse de 0,01 mm le maxi du contrat de phase. Qu'en fait-on ?
      en: At inspection, a pin has the right overall length, but its Cf2 is 0.01 mm over the limit on the planning sheet. What should be done with it?
    options:
      A:
        text: { fr: 'On le rebute : il est hors cote', en: 'Scrap it: it is out of tolerance' }
        why:
          fr: Les cotes fabriquées sont plus sévères que le dessin. Si l'axe n'est pas parmi les plus courts, sa portée est bonne.
          en: The manufacturing limits are stricter than the drawing. Unless the pin is one of the shortest, its journal is good.
      B:
        text: { fr: On mesure sa portée avant de décider, en: Measure its journal before deciding }
        correct: true
        why:
          fr: Seul le dessin décide de la conformité. Il faut aussi reprendre le réglage, car le transfert ne garantit plus rien.
          en: Only the drawing decides whether it conforms. The tool needs resetting too, as the transfer no longer guarantees anything.
      C:
        text:
          fr: "On l'accepte tel quel : Cf2 n'est pas sur le dessin"
          en: 'Accept it as it is: Cf2 is not on the drawing'
        why:
          fr: S'il est aussi à sa longueur mini, sa portée est trop courte de 0,01 mm.
          en: If it is also at its least overall length, its journal is 0.01 mm too short.
