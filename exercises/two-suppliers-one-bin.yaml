format: 1
title: { fr: 'Deux fournisseurs, un seul bac', en: 'Two suppliers, one bin' }
lesson: batch-inertia
difficulty: 2
statement:
  fr: |
    Deux fournisseurs rectifient le pignon menant (3) de cette pompe. Le premier travaille sur une vieille machine bien réglée, le second sur une machine neuve dont il surveille peu le réglage.

    Jugez leurs lots. Le magasin n'a pas attendu votre avis : il les a versés dans le même bac, qu'il faudra juger aussi.
  en: |
    Two suppliers grind the driving gear (3) of this pump. One has an old machine, carefully set; the other has a new one, and pays little heed to its setting.

    Judge their batches. The stores did not wait for your answer and have tipped both into one bin, so you will have to judge that too.
variables:
  width: { from: 14, to: 22, step: 2 }
  allowed: [0.005, 0.006]
  firstOffset: [0.001, 0.0015, 0.002]
  firstSigma: [0.0035, 0.004, 0.0045]
  secondOffset: [0.0065, 0.007, 0.0075, 0.008]
  secondSigma: [0.002, 0.0025, 0.003]
  firstCount: [300, 400, 600]
  secondCount: [100, 200]
  firstMean: width + firstOffset
  secondMean: width + secondOffset
mechanism: gear-pump
dimensions:
  a3: { size: $width ($allowed), part: 3, label: { fr: Largeur du pignon, en: Width of the gear } }
batches:
  L1: { of: a3, mean: $firstMean, sigma: $firstSigma }
  L2: { of: a3, mean: $secondMean, sigma: $secondSigma }
  L3: { mix: { L1: $firstCount, L2: $secondCount }, label: { fr: Le bac, en: The bin } }
questions:
  first-index: { ask: value, of: Cpi L1 }
  second-index: { ask: value, of: Cpi L2 }
  second-potential: { ask: value, of: Cp L2 }
  advice:
    ask: choice
    points: 0.5
    prompt:
      fr: Que conseillez-vous au second fournisseur, celui du lot L2 ?
      en: What do you advise the second supplier, who made batch L2?
    options:
      machine:
        text: { fr: Changer de machine., en: Change the machine. }
        why:
          fr: Son Cp dépasse 1. La machine disperse assez peu ; ce n'est pas elle qui est en cause.
          en: Their Cp is above 1. The machine scatters little enough, and is not to blame.
      setting:
        text: { fr: Recentrer son réglage., en: Bring the setting back on target. }
        correct: true
        why:
          fr: Cpi est inférieur à 1 et Cp supérieur. Une fois centré, le lot aurait un Cpi égal à son Cp.
          en: Cpi is below 1 and Cp above it. Once centred, the batch would have a Cpi equal to its Cp.
      sort:
        text: { fr: Écarter les quelques pièces extrêmes., en: Weed out the few extreme parts. }
        why:
          fr: C'est tout le lot qui est décalé. Retirer quelques pièces ne déplacerait presque pas sa moyenne.
          en: The whole batch is off target. Taking out a few parts would hardly move its mean.
  bin-inertia: { ask: value, of: inertia L3, points: 2 }
  bin-verdict: { ask: choice, of: L3, about: accepted, points: 0.5 }
