import type { Finding } from '../core/grading/findings.ts';
import type { Diagnosis } from '../core/grading/mark.ts';
import { ofAllMethods } from '../core/methods/wordings.ts';
import type { Study } from '../core/study/study.ts';
import type { Language, Message } from './language.ts';
import { authorText, phrase } from './phrase.ts';
import { UNREADABLE } from './unreadable.ts';

const FINDINGS: Record<Finding, Message> = {
  ...ofAllMethods('findings'),
  blank: { fr: 'Aucune réponse.', en: 'No answer was given.' },
  'carried-error': {
    fr: "Cette réponse découle bien de votre équation, mais c'est l'équation qui est fausse. Corrigez-la d'abord.",
    en: 'This follows correctly from your own equation, but that equation is wrong. Put it right first.',
  },
  'carried-error/trace': {
    fr: "Cette réponse découle bien de la chaîne que vous avez tracée, mais c'est le tracé qui est faux. Corrigez-le d'abord.",
    en: 'This follows correctly from the chain you traced, but that chain is wrong. Put it right first.',
  },
  'carried-error/values': {
    fr: "Cette réponse découle bien de vos autres résultats, mais l'un d'eux est faux. Corrigez-le d'abord.",
    en: 'This follows correctly from your other results, but one of them is wrong. Put it right first.',
  },
  'own-rounding': {
    fr: "C'est juste, à partir de vos résultats arrondis. Gardez tous les chiffres dans la calculatrice : l'arrondi a un peu déplacé celui-ci.",
    en: 'This is right, starting from your own rounded results. Keep every digit in the calculator: the rounding has moved this one a little.',
  },

  'missing-link': {
    fr: 'Il manque {links} : sans {ce maillon|ces maillons}, on ne peut pas aller d’une surface terminale de {name} à l’autre.',
    en: '{links} {is|are} missing: without {this link|these links} there is no way from one terminal surface of {name} to the other.',
  },
  'missing-link/size': {
    fr: 'Seule la tolérance de {links} intervient dans votre formule ; {quantity} dépend aussi de {sa dimension|leurs dimensions}.',
    en: 'Only the {tolerance|tolerances} of {links} {comes|come} into your formula; {quantity} depends on {its size|their sizes} too.',
  },
  'missing-link/square': {
    fr: 'Il manque {links} sous la racine : chaque maillon de la chaîne disperse {name}.',
    en: '{links} {is|are} missing under the root: every link of the chain scatters {name}.',
  },
  'extra-link': {
    fr: '{links} {est|sont} de trop : {cette cote peut|ces cotes peuvent} varier sans que {name} change.',
    en: '{links} {does|do} not belong: {this dimension|these dimensions} can vary without changing {name}.',
  },
  'extra-link/other': {
    fr: "{links} {n'est pas un maillon|ne sont pas des maillons} de {name} : la chaîne passe bien par {cette pièce|ces pièces}, mais avec une autre cote.",
    en: '{links} {is not a link|are not links} of {name}: the chain does pass through {that part|those parts}, but by another dimension.',
  },
  'extra-link/part': {
    fr: "{La pièce|Les pièces} {parts} {n'est|ne sont} pas dans la chaîne : {ses|leurs} cotes peuvent varier sans que {name} change.",
    en: '{Part|Parts} {parts} {is|are} not in the chain: {its|their} dimensions can vary without changing {name}.',
  },
  'deformable-part': {
    fr: "{La pièce|Les pièces} {parts} {est déformable|sont déformables} : {elle prend la place qu'on lui laisse et ne positionne|elles prennent la place qu'on leur laisse et ne positionnent} rien. Faites le tour par les pièces rigides.",
    en: '{Part|Parts} {parts} {is|are} deformable: {it fills whatever room it is left and locates|they fill whatever room they are left and locate} nothing. Go round by the rigid parts.',
  },
  'wrong-sign/positive': {
    fr: "{links} {a|ont} le mauvais signe : quand {cette cote|l'une de ces cotes} augmente, {name} augmente. {Elle se compte|Elles se comptent} en plus.",
    en: '{links} {has|have} the wrong sign: when {it|one of them} grows, {name} grows, so {it is|they are} added.',
  },
  'wrong-sign/negative': {
    fr: "{links} {a|ont} le mauvais signe : quand {cette cote|l'une de ces cotes} augmente, {name} diminue. {Elle se compte|Elles se comptent} en moins.",
    en: '{links} {has|have} the wrong sign: when {it|one of them} grows, {name} shrinks, so {it is|they are} subtracted.',
  },
  reversed: {
    fr: "Tous les maillons ont le signe inverse du bon. Parcourez la chaîne de l'origine de {name} vers son extrémité.",
    en: 'Every link has its sign reversed. Walk the chain from the origin of {name} to its tip.',
  },
  'wrong-coefficient': {
    fr: '{links} {a|ont} un mauvais coefficient : au signe près, il doit valoir {expected}.',
    en: '{links} {has|have} the wrong coefficient: its magnitude should be {expected}.',
  },
  'wrong-coefficient/width': {
    fr: "L'IT de {links} a un mauvais coefficient : à partir de la cote moyenne, il doit valoir {expected} au signe près.",
    en: 'The IT of {links} has the wrong coefficient: starting from the mid size, its magnitude should be {expected}.',
  },
  'wrong-coefficient/square': {
    fr: "{Le terme|Les termes} de {links} {n'a|n'ont} pas le bon poids sous la racine. Vérifiez le modèle, et que le coefficient est lui aussi élevé au carré.",
    en: 'The {term|terms} for {links} {has|have} the wrong weight under the root. Check the model, and that the coefficient is squared too.',
  },

  'not-closed': {
    fr: "La chaîne n'est pas fermée : elle s'arrête sur une face de la pièce {part}. Si cette face touche une autre pièce, continuez par celle-ci jusqu'à l'extrémité de {name}.",
    en: 'The chain is not closed: it stops on a face of part {part}. If that face touches another part, carry on through it to the tip of {name}.',
  },
  'not-closed/origin': {
    fr: "La chaîne n'est pas fermée : aucun maillon ne part de l'origine de {name}, sur la pièce {part}.",
    en: 'The chain is not closed: no link leaves the origin of {name}, on part {part}.',
  },
  'not-minimal': {
    fr: 'La boucle se ferme, mais avec {drawn} maillons là où {count} {suffit|suffisent}. Chaque maillon de trop prend de la tolérance aux autres.',
    en: 'The loop closes, but with {drawn} links where {count} will do. Every needless link takes tolerance from the others.',
  },
  'part-twice': {
    fr: '{La pièce|Les pièces} {parts} {porte|portent chacune} plusieurs maillons. Une seule cote par pièce, {links}, doit joindre directement ses deux surfaces fonctionnelles.',
    en: '{Part|Parts} {parts} {carries|each carry} more than one link. A single dimension for a part, {links}, must join its two functional surfaces directly.',
  },
  'two-parts': {
    fr: "Votre tracé saute d'une pièce à l'autre, entre {parts}. Une cote se mesure sur une seule pièce ; on n'en change qu'à un contact.",
    en: 'Your trace jumps from one part to another, between {parts}. A dimension is measured on one part; the chain changes part only at a contact.',
  },
  'wrong-face': {
    fr: '{La pièce|Les pièces} {parts} {est|sont} bien dans la chaîne, mais {links} ne {joint|joignent} pas les bonnes faces. Chaque bout doit être une surface de contact ou une surface terminale.',
    en: '{Part|Parts} {parts} {is|are} in the chain, but {links} {joins|join} the wrong faces. Each end must be a contact surface or a terminal surface.',
  },
  'wrong-sign/arrow': {
    fr: "{links} {joint|joignent} les bonnes faces, mais à contresens : chaque flèche part de l'endroit où arrive la précédente.",
    en: '{links} {joins|join} the right faces but {points|point} the wrong way: each arrow starts where the one before it ends.',
  },
  'reversed/trace': {
    fr: "C'est bien la chaîne minimale, parcourue à l'envers. Pour lire les signes sur les flèches, prenez l'habitude de partir de l'origine de {name}.",
    en: 'This is the minimal chain, walked backwards. To read the signs off the arrows, make a habit of starting from the origin of {name}.',
  },

  identity: {
    fr: 'Cette égalité ne dit rien de {quantity}. Exprimez cette grandeur à partir des maillons.',
    en: 'This says nothing about {quantity}. Express it in terms of the links.',
  },
  'not-in-links': {
    fr: 'Écrivez {quantity} avec les seuls noms des maillons ; les valeurs numériques viendront ensuite.',
    en: 'Write {quantity} with the names of the links alone; the numbers come later.',
  },
  'no-condition': {
    fr: "{quantity} n'apparaît pas. Écrivez « {quantity} = … ».",
    en: '{quantity} does not appear. Write “{quantity} = …”.',
  },
  'wrong-quantity': {
    fr: "La question porte sur {quantity} : c'est cette grandeur que l'équation doit donner.",
    en: 'The question asks for {quantity}: that is the quantity the equation must give.',
  },
  'wrong-quantity/interval': {
    fr: "Vous donnez un intervalle à {links}, alors que l'on demande une inertie. Elle ne fixe aucune limite aux pièces : écrivez un nombre seul, ou la cible suivie de l'inertie, comme 10 (0,01).",
    en: 'You give {links} an interval, but an inertia is asked for. An inertia sets no limits on a part: write a number alone, or the target and then the inertia, as in 10 (0.01).',
  },
  'wrong-quantity/inertia': {
    fr: "Vous donnez une inertie à {links}, alors que l'on demande un IT, c'est-à-dire la largeur d'un intervalle.",
    en: 'You give {links} an inertia, but an IT is asked for, which is the width of an interval.',
  },
  'wrong-formula': {
    fr: "Cette formule ne donne pas {quantity}. Repartez de l'équation de la chaîne et de la méthode demandée.",
    en: 'This formula does not give {quantity}. Start again from the equation of the chain and the stated method.',
  },
  'stray-constant': {
    fr: "L'équation contient un terme constant, {value}, qui ne correspond à aucun maillon.",
    en: 'The equation has a constant, {value}, that matches no link.',
  },
  'swapped-limit/positive': {
    fr: '{links} {se compte|se comptent} en plus : pour obtenir {quantity}, il faut prendre {sa|leur} valeur {limit}.',
    en: '{links} {is|are} added, so {quantity} needs {its|their} {limit}.',
  },
  'swapped-limit/negative': {
    fr: '{links} {se compte|se comptent} en moins : pour obtenir {quantity}, il faut prendre {sa|leur} valeur {limit}.',
    en: '{links} {is|are} subtracted, so {quantity} needs {its|their} {limit}.',
  },
  'swapped-limit/all': {
    fr: "Tous les maxi et mini sont échangés : cette expression donne l'autre limite de {name}.",
    en: 'Every max and min is swapped: this expression gives the other limit of {name}.',
  },
  'swapped-limit/side': {
    fr: "La dispersion est du mauvais côté : elle s'ajoute à la moyenne pour le maxi, et s'en retranche pour le mini.",
    en: 'The spread is on the wrong side: it is added to the mean for the maximum, and taken from it for the minimum.',
  },
  'missing-limit': {
    fr: 'Précisez maxi ou mini pour {links} : une limite de {name} ne se calcule pas avec des cotes nominales.',
    en: 'Say max or min for {links}: a limit of {name} does not come from nominal sizes.',
  },
  'needless-limit': {
    fr: '{quantity} ne fait intervenir ni limite ni IT : écrivez {links} sans maxi ni mini.',
    en: '{quantity} involves no limit and no IT: write {links} without max or min.',
  },
  'size-for-tolerance': {
    fr: '{quantity} dépend de la tolérance de {links}, pas de {sa|leur} dimension.',
    en: '{quantity} depends on the tolerance of {links}, not on {its size|their sizes}.',
  },
  'size-for-tolerance/root': {
    fr: "Sous la racine, c'est la tolérance de {links} qui compte, pas {sa|leur} dimension.",
    en: 'Under the root it is the tolerance of {links} that counts, not {its size|their sizes}.',
  },
  'subtracted-tolerances': {
    fr: "Les tolérances s'ajoutent toujours. {links} {se compte|se comptent} en moins dans la chaîne, mais {sa|leur} dispersion élargit {name} comme les autres.",
    en: 'Tolerances always add. {links} {is|are} subtracted in the chain, but {its|their} scatter widens {name} like any other.',
  },
  'subtracted-tolerances/any': {
    fr: "Résolue en {quantity}, votre équation retranche la tolérance de {links}. Or {name} est la condition : chaque maillon l'élargit, quel que soit son signe.",
    en: 'Solved for {quantity}, your equation takes away the tolerance of {links}. But {name} is the condition: every link widens it, whatever its sign.',
  },
  'half-tolerance': {
    fr: "Vous obtenez la moitié de l'IT. L'IT est toute la largeur, du mini au maxi : ±0,1 fait un IT de 0,2.",
    en: 'This is half the IT. The IT is the full width from min to max: ±0.1 is an IT of 0.2.',
  },
  'half-tolerance/doubled': {
    fr: 'Une limite se trouve à un demi-IT de la moyenne, et non à un IT entier.',
    en: 'A limit lies half an IT from the mean, not a whole one.',
  },
  'centred-on-nominal': {
    fr: 'Le calcul est centré sur le nominal. Or les écarts de {links} ne sont pas symétriques : partez des cotes moyennes.',
    en: 'The calculation is centred on the nominal. The deviations of {links} are not symmetrical, so start from the mid sizes.',
  },
  'wrong-direction': {
    fr: "L'inégalité est dans le mauvais sens : un mini doit rester au-dessus de la valeur exigée, un maxi ou un IT au-dessous.",
    en: 'The inequality points the wrong way: a minimum must stay above the required value, a maximum or an IT below it.',
  },
  'wrong-bound': {
    fr: 'La valeur exigée pour {quantity} est {bound} {unit}.',
    en: 'The value required of {quantity} is {bound} {unit}.',
  },
  'wrong-relation': {
    fr: "Écrivez « {quantity} = … ». Une valeur exigée n'intervient que par une inégalité.",
    en: 'Write “{quantity} = …”. A required value comes in only through an inequality.',
  },

  'wrong-method/added': {
    fr: "Votre formule additionne les termes tels quels. Avec cette méthode, ce sont leurs carrés qui s'ajoutent.",
    en: 'Your formula adds the terms as they stand. Under this method it is their squares that add.',
  },
  'wrong-method/squares': {
    fr: "Votre formule additionne des carrés. Au pire des cas, les termes s'ajoutent tels quels.",
    en: 'Your formula adds squares. In the worst case the terms add as they stand.',
  },
  'forgotten-root': {
    fr: 'La racine carrée manque : une somme de carrés est une variance, pas encore une longueur.',
    en: 'The square root is missing: a sum of squares is a variance, not yet a length.',
  },
  'forgotten-within': {
    fr: "La dispersion à l'intérieur du lot manque : {links} viennent du même lot, mais ne sont pas identiques pour autant.",
    en: 'The scatter within the batch is missing: {links} come from one batch, but that does not make them identical.',
  },
  'half-tolerance/sigma': {
    fr: "Ce résultat est deux fois trop petit. σ se calcule avec l'IT entier : ±0,1 fait un IT de 0,2.",
    en: 'This is half what it should be. σ comes from the whole IT: ±0.1 is an IT of 0.2.',
  },
  'half-tolerance/range': {
    fr: "C'est le décentrage permis de chaque côté. L'ITR est toute la largeur de la plage.",
    en: 'This is how far the mean may stray on each side. The ITR is the full width of the range.',
  },
  'batch-sigma': {
    fr: "IT/8 est l'écart type permis dans un lot. Dans la chaîne, on y ajoute celui de la moyenne : σ = IT/5,07.",
    en: 'IT/8 is the standard deviation allowed within a batch. In a chain, add that of the mean: σ = IT/5.07.',
  },
  'share-inside': {
    fr: "C'est la part des assemblages qui restent dans les limites ; on demande celle qui en sort.",
    en: 'This is the share that stays within the limits; the question asks for the share outside.',
  },
  'forgotten-shift': {
    fr: 'Le décalage des moyennes manque : la plage ITR = IT − 6σ de chaque lot élargit elle aussi la résultante.',
    en: 'The shift of the means is missing: each batch’s setting range, ITR = IT − 6σ, widens the resultant too.',
  },
  'taken-as-independent': {
    fr: '{links} ne varient pas indépendamment : regroupez leurs effets avant d’élever au carré.',
    en: '{links} do not vary independently: combine their effects before squaring.',
  },

  'deviation-for-limit': {
    fr: "C'est l'écart, et non la limite : ajoutez-le à la cote nominale.",
    en: 'This is the deviation, not the limit: add it to the nominal size.',
  },
  'deviation-sign': {
    fr: "Regardez le signe de l'écart : il s'ajoute tel quel à la cote nominale. Les deux écarts peuvent avoir le même signe.",
    en: 'Mind the sign of the deviation: it is added to the nominal size as it stands. Both deviations may have the same sign.',
  },
  'deviations-added': {
    fr: "L'IT est la différence des écarts, supérieur moins inférieur, chacun avec son signe.",
    en: 'The IT is the difference of the deviations, upper less lower, each with its sign.',
  },
  'wrong-value': {
    fr: "Ce n'est pas la valeur attendue. Posez le calcul avec des lettres, puis remplacez-les une par une.",
    en: 'This is not the value asked for. Set out the calculation in symbols, then replace them one by one.',
  },
  'wrong-unit': {
    fr: "Les chiffres sont justes, mais pas l'unité. Vérifiez celle que vous avez écrite ; sans unité, un nombre est lu en {unit}.",
    en: 'The digits are right, but the unit is not. Check the one that you wrote; without a unit, a number is read in {unit}.',
  },
  'too-rounded': {
    fr: 'Le résultat est trop arrondi : donnez-le à {step} près.',
    en: 'This is rounded too far: give it to the nearest {step}.',
  },
  'too-rounded/share': {
    fr: 'Le résultat est trop arrondi : donnez ce pourcentage avec deux chiffres significatifs.',
    en: 'This is rounded too far: give the percentage to two significant figures.',
  },
  'too-rounded/limits': {
    fr: 'Ce sont les bonnes limites de {links}, mais trop arrondies.',
    en: 'These are the right limits for {links}, but rounded too far.',
  },
  'wrong-sign/value': {
    fr: "C'est ce que l'on obtient en comptant {either} avec le mauvais signe.",
    en: 'You get this by giving {either} the wrong sign.',
  },
  'reversed/value': {
    fr: 'Le signe est inversé. Un résultat positif est un jeu, un résultat négatif un serrage.',
    en: 'The sign is reversed. A positive result is a clearance, a negative one an interference.',
  },
  'reversed/chain': {
    fr: "C'est ce que l'on obtient en inversant tous les signes de la chaîne. Parcourez-la de l'origine de {name} vers son extrémité.",
    en: 'You get this with every sign of the chain reversed. Walk it from the origin of {name} to its tip.',
  },
  'missing-link/value': {
    fr: "C'est ce que l'on obtient en oubliant {either}.",
    en: 'You get this by leaving out {either}.',
  },
  'extra-link/value': {
    fr: "C'est ce que l'on obtient en comptant {either}, qui n'est pas dans la chaîne de {name}.",
    en: 'You get this by counting {either}, which is not in the chain of {name}.',
  },
  'wrong-coefficient/value': {
    fr: "C'est ce que l'on obtient en oubliant le coefficient de {either}.",
    en: 'You get this by dropping the coefficient of {either}.',
  },
  'swapped-limit/value': {
    fr: "C'est ce que l'on obtient en prenant la mauvaise limite de {either}.",
    en: 'You get this by taking the wrong limit of {either}.',
  },
  'swapped-limit/same': {
    fr: "C'est ce que l'on obtient en prenant {links} à la même limite que {name}. Or {cette cote se compte|ces cotes se comptent} en moins : il faut prendre {sa|leur} limite opposée.",
    en: 'You get this by taking {links} at the same limit as {name}. But {it is|they are} subtracted, so take {its|their} opposite limit.',
  },
  'swapped-limit/other': { fr: "C'est l'autre limite de {name}.", en: 'This is the other limit of {name}.' },
  'missing-limit/value': {
    fr: 'Ce résultat vient des cotes nominales. Une limite se calcule avec les cotes maxi et mini.',
    en: 'This comes from the nominal sizes. A limit is worked out from maximum and minimum sizes.',
  },

  'is-possible': {
    fr: "La condition peut être tenue : une fois les tolérances imposées déduites, il reste assez d'IT pour {links}.",
    en: 'The requirement can be met: once the given tolerances are taken out, enough IT is left for {links}.',
  },
  'is-impossible': {
    fr: "Aucune valeur ne convient. Comparez l'IT de {name} à ce que demandent déjà les tolérances imposées et les procédés.",
    en: 'No value can work. Compare the IT of {name} with what the given tolerances and the processes already demand.',
  },
  'too-narrow': {
    fr: 'La condition est tenue, mais {links} pourrait avoir des limites plus larges : vous rebuteriez des pièces qui fonctionnent.',
    en: 'The requirement is met, but {links} could have wider limits: you would be scrapping parts that work.',
  },
  'outside-requirement': {
    fr: 'Avec ces limites pour {links}, {name} va de {min} à {max} {unit} : la condition n’est pas tenue.',
    en: 'With these limits on {links}, {name} runs from {min} to {max} {unit}: the requirement is not met.',
  },
  'outside-requirement/one-side': {
    fr: 'Avec {links} à cette limite, certains assemblages ne respectent pas la condition {name}.',
    en: 'With {links} at this limit, some assemblies do not meet requirement {name}.',
  },
  'wrong-side': {
    fr: "La condition {name} impose à {links} une valeur {limit}, et non l'autre limite.",
    en: 'Requirement {name} sets a {limit} for {links}, not the other limit.',
  },
  'swapped-limit/unknown': {
    fr: "Vous avez traité {links} comme la résultante de la chaîne. Écrivez d'abord les équations de {name} maxi et {name} mini, puis isolez l'inconnue sans changer aucune limite.",
    en: 'You treated {links} as the resultant of the chain. Write the equations for {name} max and {name} min first, then isolate the unknown without changing any limit.',
  },
  'off-centre': {
    fr: "L'IT de {links} est le bon, mais l'intervalle est mal placé.",
    en: 'The IT of {links} is right, but the interval is in the wrong place.',
  },
  'off-centre/mean': {
    fr: "Les IT tiennent dans celui de {name}, mais sa moyenne, {mean} {unit}, n'est pas au milieu des limites : {name} irait de {min} à {max} {unit}. Pour tenir la condition, il reste à déplacer une cote moyenne.",
    en: 'The widths fit within that of {name}, but its mean, {mean} {unit}, is not midway between the limits: {name} would run from {min} to {max} {unit}. A mid size has still to be moved to bring it within them.',
  },
  'off-centre/sizes': {
    fr: 'Les IT tiennent dans celui de {name}, mais ces cotes placent sa moyenne à {mean} {unit}, au lieu de {centre} {unit} au milieu des limites.',
    en: 'The widths fit within that of {name}, but these sizes put its mean at {mean} {unit}, and the middle of its limits is {centre} {unit}.',
  },
  'off-centre/room': {
    fr: "Avec ces cotes moyennes, en effet : la moyenne de {name}, {mean} {unit}, est trop près d'une limite. En la recentrant, l'IT suffirait.",
    en: 'That holds for these mid sizes: the mean of {name}, {mean} {unit}, is too near a limit. With the mean centred, the IT would be enough.',
  },
  'over-budget': {
    fr: "Avec ces valeurs, {name} varie de {width} {unit} alors que la condition n'en permet que {budget} : il y a {excess} {unit} de trop.",
    en: 'With these values {name} varies by {width} {unit}, where the requirement allows {budget}: that is {excess} {unit} too much.',
  },
  wasteful: {
    fr: "Vous n'utilisez que {percent} % de l'IT de {name}. Une précision inutile se paie : allez jusqu'à 90 % au moins.",
    en: 'You use only {percent}% of the IT of {name}. Needless precision costs money: use at least 90%.',
  },
  'wasteful/floors': {
    fr: "Ce sont les planchers des procédés, à peu de chose près. Il reste de l'IT à répartir : {name} n'en utilise que {percent} %.",
    en: 'These are the process floors, or little more. There is tolerance left to share: {name} uses only {percent}% of its IT.',
  },
  'wasteful/absurd': {
    fr: "Ces valeurs ne répartissent presque rien de l'IT de {name}. Calculez d'abord ce qui reste à partager, puis donnez-le aux maillons.",
    en: 'These values share out next to nothing of the IT of {name}. First work out what there is to share, then hand it to the links.',
  },
  'below-process': {
    fr: '{Le procédé|Les procédés} de {links} ne {tient|tiennent} pas mieux que {floor} {unit}.',
    en: 'The {process|processes} for {links} cannot hold tighter than {floor} {unit}.',
  },
  'not-positive': {
    fr: 'Aucun atelier ne fabrique une cote exacte : {links} {doit|doivent} recevoir une tolérance strictement positive.',
    en: 'No workshop makes an exact size: {links} must have a tolerance greater than zero.',
  },
  'not-positive/tiny': {
    fr: 'Aucun atelier ne tient une tolérance aussi fine que celle de {links}.',
    en: 'No workshop holds a tolerance as fine as that given to {links}.',
  },
  'not-positive/size': {
    fr: 'Une longueur est strictement positive : {links} ne {peut|peuvent} pas descendre à zéro ou au-dessous.',
    en: 'A length is greater than zero: {links} cannot go down to zero or below.',
  },
  'not-positive/value': {
    fr: 'Cette grandeur ne peut pas être négative.',
    en: 'This quantity cannot be negative.',
  },
  'forgot-fixed': {
    fr: "Vous avez partagé tout l'IT sans déduire d'abord {la tolérance imposée|les tolérances imposées} de {links}.",
    en: 'You shared out the whole IT without first taking off the given {tolerance|tolerances} of {links}.',
  },
  'half-tolerance/share': {
    fr: "Vos valeurs sont fausses d'un facteur 2. L'IT est toute la largeur : ±0,1 fait un IT de 0,2.",
    en: 'Your values are out by a factor of two. The IT is the full width: ±0.1 is an IT of 0.2.',
  },

  'wrong-option/method': {
    fr: "Posez-vous les questions dans l'ordre : combien de pièces indépendantes ? Les lots sont-ils contrôlés ? σ est-il connu ?",
    en: 'Take the questions in order: how many independent parts? Are batches checked? Is σ known?',
  },
  'wrong-option/normal': {
    fr: 'Comptez les maillons indépendants, puis comparez leurs écarts types.',
    en: 'Count the independent links, then compare their standard deviations.',
  },
  'wrong-option/accepted': {
    fr: 'Un lot se juge sur sa moyenne et son écart type, pas pièce par pièce. Calculez-les pour {name}, puis comparez aux limites.',
    en: 'A batch is judged on its mean and standard deviation, not part by part. Work them out for {name}, then compare with the limits.',
  },
  'wrong-option/inside': {
    fr: 'Les deux rotations comptent ensemble : le domaine est un losange, pas un rectangle.',
    en: 'The two rotations count together: the domain is a rhombus, not a rectangle.',
  },
  'wrong-option/stack': {
    fr: 'Additionnez les tolérances des pièces, chacune ramenée à la face de {name}, puis comparez.',
    en: 'Add up the tolerances of the parts, each referred to the face of {name}, then compare.',
  },
  'wrong-divisor': {
    fr: "Vous avez divisé par N − 1. L'inertie décrit le lot lui-même : on divise par N.",
    en: 'You divided by N − 1. Inertia describes the batch itself, so divide by N.',
  },
  'forgotten-spread': {
    fr: "Vous avez fait la moyenne des variances. L'écart entre les moyennes des lots disperse lui aussi le mélange.",
    en: 'You averaged the variances. The distance between the means of the batches scatters the mix as well.',
  },
  'wrong-method/sigmas': {
    fr: "Vous avez additionné les écarts types ; ce sont les variances qui s'ajoutent.",
    en: 'You added the standard deviations; it is the variances that add.',
  },
  'wrong-sign/offsets': {
    fr: "Les décentrages s'ajoutent avec le signe de leur maillon.",
    en: 'Offsets add with the sign of their link.',
  },
  'forgotten-offset': {
    fr: "C'est le résultat d'une production centrée : le décentrage de la moyenne manque.",
    en: 'This is the result for centred production: the offset of the mean is missing.',
  },
  'forgotten-scatter': {
    fr: "Vous n'avez compté que le décentrage ; la dispersion σ entre aussi dans l'inertie.",
    en: 'You counted the offset alone; the scatter σ enters the inertia too.',
  },
  'added-linearly': {
    fr: "σ et δ ne s'additionnent pas directement : I² = σ² + δ².",
    en: 'σ and δ do not add directly: I² = σ² + δ².',
  },
  'reversed/offset': {
    fr: 'Le signe est inversé : δ est la moyenne moins la cible.',
    en: 'The sign is reversed: δ is the mean less the target.',
  },
  'inverted-ratio': {
    fr: "Le rapport est à l'envers : ce qui est permis va au numérateur, ce qui est obtenu au dénominateur.",
    en: 'The ratio is upside down: what is allowed goes on top, what is achieved below.',
  },
  'unsigned-tilts': {
    fr: "Les rotations mesurées s'ajoutent avec leur signe : deux pièces peuvent se compenser.",
    en: 'Measured rotations add with their signs: two parts can make up for each other.',
  },
  'forgotten-form': {
    fr: "Ce résultat suppose des faces planes ; le défaut de planéité l'augmente.",
    en: 'This result assumes flat faces; the flatness error adds to it.',
  },
  'half-tolerance/parallelism': {
    fr: "C'est l'écart d'un coin au centre. Le défaut va du coin le plus bas au coin le plus haut.",
    en: 'This is from the centre to one corner. The error runs from the lowest corner to the highest.',
  },
  'one-diagonal': {
    fr: "Vous n'avez regardé qu'une diagonale. C'est l'autre qui est la plus inclinée : prenez les valeurs absolues.",
    en: 'You looked along one diagonal only. The other is the steeper, so take absolute values.',
  },
  'swapped-sides': {
    fr: 'Les côtés sont échangés : rx fait basculer le côté a, ry le côté b.',
    en: 'The sides are swapped: rx tilts side a, and ry side b.',
  },
  'one-rotation': {
    fr: "Une seule rotation est comptée ; aux coins, les deux s'ajoutent.",
    en: 'Only one rotation is counted; at the corners the two add.',
  },
  'wrong-unit/mrad': {
    fr: 'Les chiffres sont bons, mais les rotations sont en milliradians : 1 mrad = 0,001 rad.',
    en: 'The digits are right, but the rotations are in milliradians: 1 mrad = 0.001 rad.',
  },
  'wrong-unit/percent': {
    fr: "C'est une proportion ; la réponse est attendue en pour cent.",
    en: 'This is a proportion; the answer is wanted as a percentage.',
  },
  'centred-on-nominal/index': {
    fr: "Le calcul part du nominal ; c'est la moyenne qui compte.",
    en: 'This starts from the nominal; it is the mean that counts.',
  },
  'one-tail': {
    fr: "Une seule queue est comptée : des assemblages sortent aussi par l'autre limite.",
    en: 'Only one tail is counted: assemblies also fall beyond the other limit.',
  },
  'half-tolerance/index': {
    fr: "Erreur d'un facteur 2 : Cp compare tout l'IT à 6σ, Cpk la distance à une limite à 3σ.",
    en: 'This is out by a factor of two: Cp compares the whole IT with 6σ, and Cpk the distance to one limit with 3σ.',
  },
  'wrong-option': {
    fr: "Ce choix n'est pas le bon.",
    en: 'That is not the right choice.',
  },
  'wrong-option/met': {
    fr: 'Calculez les limites de {name}, puis comparez chacune à la valeur exigée. Un résultat égal à la limite la respecte.',
    en: 'Work out the limits of {name}, then compare each with the value required. A result exactly on a limit meets it.',
  },
  'wrong-option/fit': {
    fr: 'Regardez le signe de {name} mini et celui de {name} maxi : positif, il y a du jeu ; négatif, du serrage.',
    en: 'Look at the signs of {name} min and {name} max: positive is a clearance, negative an interference.',
  },
  'wrong-option/dominant': {
    fr: 'Un autre maillon pèse plus que {links}. Comparez ce que chacun apporte à la variation de {name}, coefficient compris.',
    en: 'Another link weighs more than {links}. Compare what each brings to the variation of {name}, its coefficient included.',
  },
  'missing-option': {
    fr: 'Il manque {count} {bonne réponse|bonnes réponses}.',
    en: '{count} right {option is|options are} missing.',
  },
};

const MESSAGES = { ...UNREADABLE, ...FINDINGS };

/** A diagnosis in words. An author's own explanation takes the place of ours. */
export function wordDiagnosis(
  { finding, links, values = {}, text }: Diagnosis,
  study: Study,
  lang: Language,
  marked = false,
): string {
  return text ? authorText(text, study, lang) : phrase(MESSAGES[finding], values, links, { lang, study, marked });
}
