format: 1
title: { fr: Des coulisseaux au contrôle, en: Slides on the inspection bench }
lesson: functional-dimensioning
difficulty: 1
statement:
  fr: |
    Ce coulisseau porte l'outil d'une petite machine à graver. Trop large, il coince dans sa glissière ; trop étroit, il louvoie et le trait tremble. Le jeu latéral Ja décide donc de la qualité du travail.

    Les premiers coulisseaux arrivent de l'atelier, et c'est vous qui tenez le micromètre. Commencez par lire ce que le dessin demande.
  en: |
    This slide carries the tool of a small engraving machine. Too wide, it sticks in its guide; too narrow, it weaves and the line wobbles. The quality of the work hangs on the side clearance Ja.

    The first slides have come up from the shop, and you are the one with the micrometer. Begin by reading what the drawing asks for.
variables:
  width: { from: 40, to: 60, step: 2 }
  allowance: [0.03, 0.05, 0.08, 0.1]
  slideTol: [0.04, 0.06, 0.08, 0.12]
  guideTol: [0.06, 0.08, 0.1]
  lower: allowance + slideTol
  high: lower + guideTol
  inside: width - allowance - 0.01
  onLimit: width - lower
  under: width - lower - 0.01
  quarter: slideTol/4
mechanism: t-slide
dimensions:
  a1: { size: $width +$guideTol/0, label: { fr: Largeur de la rainure, en: Width of the slot } }
  a2: { size: $width -$allowance/-$lower, label: { fr: Largeur du talon du coulisseau, en: Width of the slide's foot } }
requirements:
  Ja:
    label: { fr: Jeu latéral, en: Side clearance }
    from: 2.right
    to: 1.inner-right
    links: { 1: a1, 2: a2, 3: a3, 4: a4 }
    min: $allowance
    max: $high
questions:
  max: { ask: value, of: a2 max }
  min: { ask: value, of: a2 min }
  tolerance: { ask: value, of: IT a2 }
  mid:
    ask: value
    of: a2 mean
    prompt:
      fr: Le régleur vise la cote moyenne de a2. Combien vaut-elle ?
      en: The machine setter aims for the mid size of a2. What is it?
  inspection:
    ask: choice
    points: 2
    prompt:
      fr: Vous mesurez quatre coulisseaux. Lesquels sont conformes ?
      en: You measure four slides. Which of them pass?
    options:
      A:
        text: $width mm
        why:
          fr: C'est la cote nominale, mais les deux écarts sont négatifs. Elle est hors de la zone de tolérance.
          en: That is the nominal size, but both deviations are negative, so it lies outside the tolerance zone.
      B:
        text: $inside mm
        correct: true
        why:
          fr: À $inside mm, la pièce est entre ses deux limites.
          en: At $inside mm the part is between its two limits.
      C:
        text: $onLimit mm
        correct: true
        why:
          fr: À $onLimit mm, la pièce est exactement à la cote mini, et les limites font partie de la zone.
          en: At $onLimit mm the part is exactly on its lower limit, and the limits belong to the zone.
      D:
        text: $under mm
        why:
          fr: Il manque un centième pour atteindre la cote mini.
          en: It is a hundredth under the lower limit.
  cost:
    ask: choice
    points: 0.5
    prompt:
      fr: Un collègue propose de ramener l'IT de a2 à $quarter mm, « pour être tranquille ». D'après le modèle du cours, que devient le coût de cette cote ?
      en: A colleague would cut the tolerance of a2 to $quarter mm, "to be on the safe side". On the model used in the lesson, what happens to the cost of holding it?
    options:
      A:
        text: { fr: Il augmente d'un quart, en: It goes up by a quarter }
        why:
          fr: Le coût varie comme l'inverse de l'IT. Par combien l'IT est-il divisé ?
          en: Cost goes as one over the tolerance. By how much has the tolerance been divided?
      B:
        text: { fr: Il double, en: It doubles }
        why:
          fr: Ce serait le prix d'un IT divisé par deux. Comparez $quarter à l'IT actuel.
          en: That would be the price of halving the tolerance. Compare $quarter with the present one.
      C:
        text: { fr: Il est multiplié par quatre, en: It is four times as much }
        correct: true
        why:
          fr: L'IT passe de $slideTol à $quarter mm. Divisé par quatre, il coûte quatre fois plus.
          en: The tolerance goes from $slideTol to $quarter mm. A quarter of the tolerance costs four times as much.
