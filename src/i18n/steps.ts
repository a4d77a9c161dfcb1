import type { Step, StepCode } from '../core/grading/step.ts';
import { ofAllMethods } from '../core/methods/wordings.ts';
import type { Study } from '../core/study/study.ts';
import type { Language, Message } from './language.ts';
import { authorText, phrase } from './phrase.ts';

const STEPS: Record<Exclude<StepCode, 'author'>, Message> = {
  ...ofAllMethods('steps'),
  'trace/start': {
    fr: "La condition {name} a son origine sur la pièce {part} et son extrémité sur la pièce {other}. On part de l'origine et l'on chemine de contact en contact.",
    en: 'Condition {name} has its origin on part {part} and its tip on part {other}. Start at the origin and work from contact to contact.',
  },
  'trace/first': {
    fr: 'Le premier maillon traverse la pièce {part}, jusqu’à la face par laquelle elle est en appui.',
    en: 'The first link crosses part {part}, to the face on which that part is seated.',
  },
  'trace/count': {
    fr: 'La chaîne minimale compte {count} {maillon|maillons}, un par pièce.',
    en: 'The minimal chain has {count} {link|links}, one for each part.',
  },
  'trace/positive': {
    fr: "{links} traverse la pièce {part} dans le sens de l'axe : ce maillon est positif.",
    en: '{links} crosses part {part} in the direction of the axis, so it is positive.',
  },
  'trace/negative': {
    fr: "{links} traverse la pièce {part} dans le sens opposé à l'axe : ce maillon est négatif.",
    en: '{links} crosses part {part} against the axis, so it is negative.',
  },
  'trace/closed': {
    fr: "On arrive à l'extrémité de {name} : la boucle est fermée en {count} {maillon|maillons}.",
    en: 'That is the tip of {name}: the loop closes with {count} {link|links}.',
  },
  'trace/outside': {
    fr: "{La pièce|Les pièces} {parts} {n'intervient|n'interviennent} pas dans {name}.",
    en: '{Part|Parts} {parts} {has|have} no bearing on {name}.',
  },
  'signs/rule': {
    fr: 'Pour chaque maillon, demandez-vous : si cette cote augmente et que les autres ne bougent pas, {name} augmente-t-il ou diminue-t-il ?',
    en: 'Ask of each link: if this dimension grows and the others stay put, does {name} grow or shrink?',
  },
  'signs/positive': { fr: '{Seul|Seuls} {links} {se compte|se comptent} en plus.', en: 'Only {links} {is|are} added.' },
  'signs/sum': {
    fr: "{name} est la somme des maillons, comptés en plus dans le sens de l'axe (vers la droite ou vers le haut) et en moins dans l'autre.",
    en: '{name} is the sum of the links: plus for those that run rightwards or upwards, minus for the others.',
  },
  'signs/chain': {
    fr: 'Les cotes qui font croître {name} se comptent en plus, celles qui le font décroître en moins.',
    en: 'Dimensions that make {name} larger are added; those that make it smaller are subtracted.',
  },
  'limit/think-max': {
    fr: 'Vous choisissez chaque cote dans sa tolérance pour obtenir le plus grand {name} possible. Lesquelles prenez-vous longues, lesquelles courtes ?',
    en: 'You may pick each size within its tolerance, to make {name} as large as possible. Which do you want long, and which short?',
  },
  'limit/think-min': {
    fr: 'Vous choisissez chaque cote dans sa tolérance pour obtenir le plus petit {name} possible. Lesquelles prenez-vous longues, lesquelles courtes ?',
    en: 'You may pick each size within its tolerance, to make {name} as small as possible. Which do you want long, and which short?',
  },
  'limit/max': {
    fr: '{name} est maximal quand les maillons positifs sont au maxi et les maillons négatifs au mini.',
    en: '{name} is largest when the positive links are at their maximum and the negative links at their minimum.',
  },
  'limit/min': {
    fr: '{name} est minimal quand les maillons positifs sont au mini et les maillons négatifs au maxi.',
    en: '{name} is smallest when the positive links are at their minimum and the negative links at their maximum.',
  },
  'limit/statistical': {
    fr: 'Les limites de {name} sont à un demi-IT de sa moyenne, qui se calcule avec le milieu de chaque tolérance.',
    en: 'The limits of {name} lie half an IT either side of its mean, which comes from the middle of each tolerance.',
  },
  'value/class': {
    fr: 'Les écarts de {links} viennent des tableaux ISO 286, en micromètres, à la ligne de la cote nominale. Une cote égale à une borne appartient au palier qui finit à cette borne.',
    en: 'The deviations of {links} come from the ISO 286 tables, in micrometres, on the row of the nominal size. A size on a boundary belongs to the step that ends there.',
  },
  'limit/of-size': {
    fr: "Une limite est la cote nominale augmentée de l'écart, pris avec son signe : l'écart supérieur pour le maxi, l'écart inférieur pour le mini.",
    en: 'A limit is the nominal size plus a deviation, with its sign: the upper one for the maximum, the lower one for the minimum.',
  },
  'tolerance/think': {
    fr: 'Retranchez l’équation de {name} mini de celle de {name} maxi. Que reste-t-il de chaque maillon ?',
    en: 'Subtract the equation for {name} min from that for {name} max. What is left of each link?',
  },
  'tolerance/of-size': {
    fr: "L'IT d'une cote est toute la largeur de sa tolérance : cote maxi moins cote mini.",
    en: 'The IT of a dimension is the full width of its tolerance: maximum size less minimum size.',
  },
  'mean/rule': {
    fr: 'La moyenne de {name} se calcule avec le milieu de chaque tolérance, et non avec les cotes nominales.',
    en: 'The mean of {name} comes from the middle of each tolerance, not from the nominal sizes.',
  },
  'mean/of-size': {
    fr: 'La cote moyenne est à mi-chemin entre le mini et le maxi.',
    en: 'The mid size is halfway between the minimum and the maximum.',
  },
  'sigma/models': {
    fr: 'Le modèle de chaque cote donne son écart type.',
    en: 'The model of each dimension gives its standard deviation.',
  },
  'sigma/rule': {
    fr: "Les variances s'ajoutent, quel que soit le signe des maillons.",
    en: 'Variances add, whatever the signs of the links.',
  },
  'sigma/within': {
    fr: "{links} viennent d'un même lot : son réglage les affecte ensemble. Seule la dispersion à l'intérieur du lot, d'écart type {within} {unit}, agit sur chaque pièce séparément ; elle a son propre terme.",
    en: '{links} come from one batch, whose setting moves them together. Only the scatter within the batch, with a standard deviation of {within} {unit}, acts on each separately; it has a term of its own.',
  },
  'range/sum': {
    fr: "Quand σ est connu, la moyenne d'un lot peut bouger dans ITR = IT − 6σ. Un décalage touche tous les assemblages à la fois : ces plages s'ajoutent telles quelles.",
    en: 'Where σ is known, the mean of a batch may move within ITR = IT − 6σ. A shift affects every assembly at once, so these ranges add as they stand.',
  },
  'range/squares': {
    fr: "Quand σ est connu, la moyenne d'un lot peut bouger dans ITR = IT − 6σ. Les réglages étant nombreux et indépendants, ces plages s'ajoutent en carrés.",
    en: 'Where σ is known, the mean of a batch may move within ITR = IT − 6σ. The settings are many and independent, so these ranges add in squares.',
  },
  'range/shared': {
    fr: "{links} partagent un même réglage : leurs plages se cumulent avant d'être élevées au carré.",
    en: '{links} share one setting, so their ranges are combined before squaring.',
  },
  'range/capped': {
    fr: 'Ici, le cumul en carrés donnerait un décalage plus grand que le pire possible : on garde la somme.',
    en: 'Here, adding them in squares would give a larger shift than the worst that can happen, so the sum is kept.',
  },
  'share/inequality': { fr: 'Avec les valeurs connues, il faut donc :', en: 'With the known values, that means:' },
  'sigma/dependent': {
    fr: "{links} ne varient pas indépendamment : on regroupe leurs effets avant d'élever au carré.",
    en: '{links} do not vary independently: their effects are combined before squaring.',
  },
  'inertia/rule': {
    fr: "L'inertie de {name} se déduit de celles des maillons, selon l'hypothèse faite sur les décentrages.",
    en: 'The inertia of {name} follows from those of the links, under the stated assumption about offsets.',
  },
  'value/equation-first': {
    fr: 'Voici le calcul à poser ; il reste à y porter les valeurs.',
    en: 'Here is the calculation; now put in the numbers.',
  },
  'value/limits': { fr: 'On tire des cotes les valeurs utiles.', en: 'Read the values needed from the sizes.' },
  'value/apply': { fr: 'Application numérique, en {unit} :', en: 'With the numbers, in {unit}:' },
  'unknown/think': {
    fr: "Commencez par l'IT : que reste-t-il pour {unknown} une fois les autres tolérances déduites de celle de {name} ? Les deux équations aux limites placent ensuite l'intervalle.",
    en: 'Start with the IT: what is left for {unknown} once the other tolerances are taken from that of {name}? The two limit equations then place the interval.',
  },
  'unknown/think-one-side': {
    fr: "{name} n'est borné que d'un côté : une seule équation aux limites sert, et elle ne fixe qu'une limite de {unknown}.",
    en: '{name} is bounded on one side only: one limit equation applies, and it fixes just one limit of {unknown}.',
  },
  'unknown/think-statistical': {
    fr: "Cherchez séparément la largeur et la position : l'IT de {unknown} vient de la somme des carrés, sa moyenne de celle de {name}.",
    en: 'Find width and position separately: the IT of {unknown} comes from the sum of squares, its mean from that of {name}.',
  },
  'unknown/bound': {
    fr: 'La condition sur {quantity} fixe la valeur {limit} de {unknown}.',
    en: 'The requirement on {quantity} fixes the {limit} of {unknown}.',
  },
  'unknown/centre': {
    fr: "On calcule l'IT de {unknown}, puis on place sa moyenne de façon à centrer {name} entre ses limites.",
    en: 'Solve for the IT of {unknown}, then place its mean so that {name} is centred between its limits.',
  },
  'unknown/result': {
    fr: 'La cote à porter sur le dessin, ou toute écriture qui a les mêmes limites :',
    en: 'The size to put on the drawing, or any other with the same limits:',
  },
  'unknown/result-one-side': {
    fr: 'On porte sur le dessin {unknown} = {value} {limit}.',
    en: 'The drawing calls for {unknown} = {value} {limit}.',
  },
  'share/think': {
    fr: "L'IT de {name} est un budget. Combien y a-t-il à dépenser, et qu'est-ce qui est déjà engagé ?",
    en: 'The IT of {name} is a budget. How much is there to spend, and what is already committed?',
  },
  'share/budget': {
    fr: 'Le budget est la largeur que la condition laisse à {name}.',
    en: 'The budget is the width that the requirement allows {name}.',
  },
  'share/fixed': {
    fr: "On déduit d'abord {la tolérance imposée|les tolérances imposées} de {links}.",
    en: 'First take out the given {tolerance|tolerances} of {links}.',
  },
  'share/floors': { fr: 'Les procédés fixent des planchers.', en: 'The processes set floors.' },
  'share/held': {
    fr: 'Un simple partage mettrait {links} sous {son|leur} plancher : on {l’y|les y} fixe.',
    en: 'Plain sharing would put {links} under {its floor|their floors}, so hold {it|them} there.',
  },
  'share/tie': {
    fr: 'Une seule inégalité pour plusieurs inconnues : on les exprime toutes avec la première.',
    en: 'There is one inequality for several unknowns: express them all in terms of the first.',
  },
  'share/square': { fr: "On élève au carré pour isoler l'inconnue.", en: 'Square both sides to isolate the unknown.' },
  'share/linear': {
    fr: "La racine est connue : l'inégalité est du premier degré.",
    en: 'The root is known, so the inequality is linear.',
  },
  'share/trial': {
    fr: "Le plus court est de procéder par essais : on augmente les inconnues ensemble, tant que l'inégalité tient.",
    en: 'The quickest way is by trial: raise the unknowns together for as long as the inequality holds.',
  },
  'share/equal': {
    fr: "Une solution parmi d'autres : des parts égales, arrondies par défaut s'il le faut.",
    en: 'One solution among many: equal shares, rounded down where need be.',
  },
  'share/floored': {
    fr: "Une solution parmi d'autres : les procédés les moins précis reçoivent leur plancher, et les autres cotes se partagent le reste à parts égales.",
    en: 'One solution among many: the coarsest processes get their floor, and the other dimensions share the rest equally.',
  },
  'share/weighted': {
    fr: "Une solution parmi d'autres : une part d'autant plus large que la cote est difficile à tenir.",
    en: 'One solution among many: the harder a dimension is to hold, the wider its share.',
  },
  'share/check': { fr: 'Vérification :', en: 'Check:' },
  'share/off-centre': {
    fr: 'Ces IT ne tiennent la condition que si la moyenne de {name} est au milieu de ses limites, soit {centre} {unit}. Elle vaut {mean} {unit} : il reste à déplacer une cote moyenne.',
    en: 'These widths meet the requirement only if the mean of {name} is midway between its limits, at {centre} {unit}. It is {mean} {unit}, so a mid size has still to be moved.',
  },
  'impossible/spent': {
    fr: "Les tolérances imposées font déjà varier {name} de {width} {unit}, pour un budget de {budget} {unit}. Il ne reste rien : la condition ne peut pas être tenue. Il faut l'élargir, changer de composants ou prévoir un réglage.",
    en: 'The given tolerances already make {name} vary by {width} {unit}, against a budget of {budget} {unit}. Nothing is left: the requirement cannot be met. It must be widened, or the design needs other components or an adjustment.',
  },
  'impossible/floors': {
    fr: 'Même avec {links} au plancher {de son procédé|de leurs procédés}, {name} varie de {width} {unit}, pour un budget de {budget} {unit}. La condition ne peut pas être tenue : il faut un procédé plus précis, une chaîne plus courte ou un réglage.',
    en: 'Even with {links} at the floor of {its process|their processes}, {name} varies by {width} {unit}, against a budget of {budget} {unit}. The requirement cannot be met: it takes a finer process, a shorter chain or an adjustment.',
  },
  'range/of-size': {
    fr: 'La plage de réglage est ce que laisse la dispersion : ITR = IT − 6σ, soit IT/4 avec (6+2)σ.',
    en: 'The setting range is what the scatter leaves: ITR = IT − 6σ, or IT/4 under (6+2)σ.',
  },
  'batch/mean': {
    fr: 'La moyenne du lot est la somme des mesures divisée par leur nombre.',
    en: 'The mean of the batch is the sum of the measurements divided by their number.',
  },
  'batch/mean-mix': {
    fr: 'La moyenne du mélange est celle des lots, pondérée par leurs effectifs.',
    en: 'The mean of the mix is that of the batches, weighted by quantity.',
  },
  'batch/mean-assembled': {
    fr: "Les moyennes des lots suivent l'équation de la chaîne.",
    en: 'The means of the batches follow the equation of the chain.',
  },
  'batch/offset': {
    fr: 'Le décentrage δ est la moyenne moins la cible.',
    en: 'The offset δ is the mean less the target.',
  },
  'batch/sigma': {
    fr: 'σ est la racine de la moyenne des carrés des écarts à la moyenne ; on divise par N.',
    en: 'σ is the root of the mean squared distance from the mean; divide by N.',
  },
  'batch/sigma-mix': {
    fr: 'Chaque lot apporte sa variance, plus le carré de la distance de sa moyenne à celle du mélange ; on pondère par les effectifs.',
    en: 'Each batch brings its variance, plus the square of the distance from its mean to that of the mix; weight them by quantity.',
  },
  'batch/sigma-assembled': {
    fr: "Les pièces étant prises au hasard, les variances des lots s'ajoutent.",
    en: 'The parts are picked at random, so the variances of the batches add.',
  },
  'batch/inertia': {
    fr: "L'inertie réunit la dispersion et le décentrage.",
    en: 'Inertia brings scatter and offset together.',
  },
  'batch/inertia-measured': {
    fr: "L'inertie est la racine de la moyenne des carrés des écarts à la cible ; on divise par N.",
    en: 'The inertia is the root of the mean squared distance from the target; divide by N.',
  },
  'batch/inertia-mix': {
    fr: "Le carré de l'inertie, I² = σ² + δ², se moyenne entre les lots au prorata de leurs effectifs.",
    en: 'The squared inertia, I² = σ² + δ², is averaged over the batches, weighted by quantity.',
  },
  'batch/cpi': {
    fr: "Cpi est l'inertie permise divisée par l'inertie du lot.",
    en: 'Cpi is the inertia allowed divided by that of the batch.',
  },
  'batch/cp-inertial': {
    fr: "Cp est l'inertie permise divisée par σ : c'est le Cpi qu'aurait le lot s'il était centré.",
    en: 'Cp is the inertia allowed divided by σ: the Cpi that the batch would have if it were centred.',
  },
  'batch/verdict-inertial': {
    fr: "Le lot est accepté si son inertie ne dépasse pas {limit} {unit}, c'est-à-dire si Cpi ≥ 1.",
    en: 'The batch is accepted if its inertia is no more than {limit} {unit}, that is, if Cpi ≥ 1.',
  },
  'batch/think-semi': {
    fr: 'Il y a deux critères distincts : un plafond pour σ, et une plage ITR pour la moyenne, centrée sur le milieu de la tolérance.',
    en: 'There are two separate tests: a ceiling on σ, and a range ITR for the mean, centred on the middle of the tolerance.',
  },
  'batch/verdict-semi': {
    fr: "Le modèle demande σ ≤ {sigma} {unit} (le lot a {found}) et, avec ITR = {range} {unit}, un décentrage d'au plus {half} {unit}.",
    en: 'The model asks for σ ≤ {sigma} {unit} (the batch has {found}) and, with ITR = {range} {unit}, an offset of at most {half} {unit}.',
  },
  'index/cp': {
    fr: "Cp compare l'IT à six écarts types, sans tenir compte du centrage.",
    en: 'Cp compares the IT with six standard deviations, regardless of centring.',
  },
  'index/cpk': {
    fr: 'Cpk compare à 3σ la distance de la moyenne à la limite la plus proche.',
    en: 'Cpk compares the distance from the mean to the nearer limit with 3σ.',
  },
  'index/shift': {
    fr: 'Les décalages peuvent déplacer cette moyenne de {shift} {unit} ; du mauvais côté, elle vaut {value} {unit}.',
    en: 'Mean shifts can move this mean by {shift} {unit}; on the worse side it is {value} {unit}.',
  },
  'index/think-tail': {
    fr: 'Exprimez en écarts types la distance de la moyenne à chaque limite, puis lisez la table de la loi normale.',
    en: 'Express the distance from the mean to each limit in standard deviations, then read the table of the normal distribution.',
  },
  'index/tail': {
    fr: 'Au-delà de cette limite, la loi normale laisse {percent} % des assemblages.',
    en: 'Beyond this limit the normal distribution leaves {percent}% of the assemblies.',
  },
  'index/outside': {
    fr: 'Au total, {percent} % des assemblages sont hors limites.',
    en: 'In all, {percent}% of the assemblies are outside the limits.',
  },
  'block/tilt': {
    fr: "Les petites rotations des pièces empilées s'ajoutent, avec leur signe (en mrad).",
    en: 'The small rotations of stacked parts add, with their signs (in mrad).',
  },
  'block/parallelism': {
    fr: 'Pour une face plane, le défaut va du coin le plus bas au plus haut : d = a|rx| + b|ry|, avec les rotations en radians.',
    en: 'On a flat face the error runs from the lowest corner to the highest: d = a|rx| + b|ry|, with the rotations in radians.',
  },
  'block/rocking': {
    fr: 'Posée sur une face vrillée, une pièce bascule de ±(f/a ; f/b). Du côté le plus défavorable, en mrad :',
    en: 'Set on a twisted face, a part rocks by ±(f/a, f/b). The worse way round, in mrad:',
  },
  'block/form': {
    fr: "On reprend alors l'écart entre le coin le plus haut et le plus bas de la face réelle.",
    en: 'Now take the distance from the lowest corner of the real face to its highest.',
  },
  'block/verdict': {
    fr: 'La face est conforme si ce défaut ne dépasse pas {limit} {unit}.',
    en: 'The face conforms if this error is no more than {limit} {unit}.',
  },
  'block/domains': {
    fr: "Les domaines des pièces s'ajoutent. Sur la face a × b de {name}, chaque tolérance compte avec le coefficient max(a/aᵢ ; b/bᵢ).",
    en: 'The domains of the parts add. On the face a × b of {name}, each tolerance counts with the coefficient max(a/aᵢ, b/bᵢ).',
  },
  'choice/think-method': {
    fr: "La règle regarde d'abord le nombre de pièces indépendantes, puis ce que la production sait garantir.",
    en: 'The rule looks first at the number of independent parts, then at what production can vouch for.',
  },
  'choice/think-normal': {
    fr: 'La loi normale est un bon modèle à partir de cinq maillons indépendants dont les écarts types restent dans un rapport de 1 à 3.',
    en: 'The normal distribution is a fair model for five or more independent links with standard deviations within a factor of three.',
  },
  'choice/parts': {
    fr: "La chaîne compte {count} {pièce indépendante|pièces indépendantes} ; les cotes d'une même pièce ou d'un même lot ne comptent qu'une fois.",
    en: 'The chain has {count} independent {part|parts}; dimensions of one part or of one batch count once.',
  },
  'advice/few-parts': {
    fr: 'Avec moins de cinq pièces, le gain statistique est faible et la loi normale douteuse : on reste au pire des cas.',
    en: 'Under five parts the statistical gain is small and the normal distribution doubtful, so stay with the worst case.',
  },
  'advice/batches-unchecked': {
    fr: 'Les lots ne sont pas contrôlés : le modèle uniforme élargit les tolérances sans rien demander de plus à la production.',
    en: 'Batches are not checked: the uniform model widens the tolerances and asks nothing more of production.',
  },
  'advice/sigma-known': {
    fr: 'Les lots sont contrôlés et σ est connu : le modèle semi-quadratique IT = ITR + 6σ convient.',
    en: 'Batches are checked and σ is known, which suits the semi-quadratic model IT = ITR + 6σ.',
  },
  'advice/sigma-unknown': {
    fr: "Les lots sont contrôlés, mais σ n'est pas connu pour toutes les cotes : on prend le modèle semi-quadratique (6+2)σ.",
    en: 'Batches are checked, but σ is not known for every dimension, so take the semi-quadratic model (6+2)σ.',
  },
  'choice/think-limits': {
    fr: 'Tout se décide sur les deux valeurs extrêmes de {name}.',
    en: 'It all turns on the two extreme values of {name}.',
  },
  'choice/think-dominant': {
    fr: 'Le poids d’un maillon dans la variation de {name} ne dépend ni de sa longueur ni de son signe.',
    en: 'What a link adds to the variation of {name} depends on neither its length nor its sign.',
  },
  'choice/shares': {
    fr: 'On compare ce que chaque maillon apporte à la variation de {name}.',
    en: 'Compare what each link brings to the variation of {name}.',
  },
  'choice/required': { fr: 'On les compare à ce qui est exigé :', en: 'Compare them with what is required:' },
};

/** The sentence of a step; its equations are typeset apart. */
export function wordStep(
  { code, links = [], values = {}, text }: Step,
  study: Study,
  lang: Language,
  marked = false,
): string {
  return code === 'author'
    ? authorText(text, study, lang)
    : phrase(STEPS[code], values, links, { lang, study, marked });
}
