/** The columns of a table of links, under the headers that people give them in French or English. */
import { METHOD_KEYS } from '../../methods/keys.ts';
import type { KeyName } from '../../methods/parts/keys.ts';
import { keyword, oneOfWords, splitUnit } from '../../notation/sheet/headers.ts';

/** Spellings as `keyword` gives them. The earlier one wins when a table has two. */
const SPELLINGS = {
  name: `name nom link maillon linkname nomdumaillon nomdelacote dimensionname dimname symbol symbole repere rep ref id
    dimid dimensionid`,
  size: 'size cote dimension dim cotetolerancee tolerancedsize taille value valeur length longueur',
  nominal: `nominal nominale cotenominale valeurnominale dimensionnominale nominalsize nominalvalue nominaldimension
    nominaldim nominallength basicsize basic cn nomdim nomsize mean mid moyenne cotemoyenne meandim meandimension`,
  positive: 'positive positivedim positivedimension +dim dim+ cote+ cotepositive',
  negative: 'negative negativedim negativedimension -dim dim- cote- cotenegative',
  upper: `upperdeviation ecartsuperieur ecartsup ecartmaxi ecartmax es upperdev upper uppertol uppertolerance sup
    superieur tolsup tolerancesuperieure tolerancesup tolupper toleranceupper deviationupper tolmax maxtol utol high`,
  lower: `lowerdeviation ecartinferieur ecartinf ecartmini ecartmin ei lowerdev lower lowertol lowertolerance inf
    inferieur tolinf toleranceinferieure toleranceinf tollower tolerancelower deviationlower tolmin mintol ltol low`,
  plus: 'tol+ +tol tolerance+ +tolerance ecart+ plus tolplus plustol plustolerance toleranceplus +',
  minus:
    'tol- -tol tolerance- -tolerance ecart- minus moins tolminus tolmoins minustol minustolerance toleranceminus -',
  half: `± tol± ±tol tolerance± ±tolerance ecart± plusminus bilateraltolerance equalbilateraltolerance halftolerance
    demitolerance it/2`,
  tolerance: 'tolerance tol class classe isoclass fit ajustement deviation ecart',
  width: `it intervalledetolerance totaltolerance tolerancetotal tolerancetotale tolerancewidth toleranceband totaltol
    toltotal toltotale tolband tolwidth totalband toltotalband tolerancetotalband`,
  min: `min mini minimum cotemini cotemin coteminimale valeurmini valeurmin minsize minvalue minlimit lowerlimit
    limiteinferieure limiteinf lsl`,
  max: `max maxi maximum cotemaxi cotemax cotemaximale valeurmaxi valeurmax maxsize maxvalue maxlimit upperlimit
    limitesuperieure limitesup usl`,
  unit: 'unit unite uom',
  sign: `sign signe sens direction dir sense sign± signe± direction± dir± sens± direction±1 sign±1 effectongap
    effetsurlejeu addsubtract addsub addorsubtract`,
  coefficient: 'coefficient coeff coef alpha α sensitivity sensibilite factor facteur multiplier sensitivityfactor',
  quantity: 'quantity quantite qty qte count nombre nb nbre nooff numberoff',
  requirement: 'requirement condition exigence cotecondition loop stack',
  chain: 'chain chaine',
  label: 'label description designation libelle intitule component composant feature element contributor partname',
  part: 'part piece',
  process: 'process procede',
  fixed: 'fixed imposee impose',
  model: 'model modele distribution loi',
  q: 'q',
  sigma: 'sigma σ ecarttype',
  batch: 'batch lot',
  withinSigma: 'withinsigma sigmaintralot',
  weight: 'weight poids',
  cost: 'cost cout',
  minTolerance: 'mintolerance itmini',
  method: 'method methode',
  ...(Object.fromEntries(METHOD_KEYS.map(({ name, headers }) => [name, headers])) as Record<KeyName, string>),
};

export type Column = keyof typeof SPELLINGS;

export const COLUMNS = Object.keys(SPELLINGS) as Column[];

/** The columns that may name a link. */
export const NAMING: readonly Column[] = ['name', 'label', 'part'];

/** The columns that give a nominal, those that give a width around it, and all that hold lengths. */
export const NOMINALS: readonly Column[] = ['size', 'nominal', 'positive', 'negative'];
export const DEVIATIONS: readonly Column[] = ['upper', 'lower', 'plus', 'minus', 'half', 'tolerance', 'width'];
export const LENGTHS: readonly Column[] = [...NOMINALS, ...DEVIATIONS, 'min', 'max', 'sigma', 'withinSigma'];

/** What a header says of its column. `rank` is the place of its spelling. */
export interface Heading {
  role: Column;
  rank: number;
  word: string;
}

const HEADINGS = new Map(
  COLUMNS.flatMap((role) => SPELLINGS[role].split(/\s+/).map((word, rank) => [word, { role, rank, word }] as const)),
);

function spelt(words: string): Heading | undefined {
  const singular = words.replace(/(?<=\p{L}{3})s\b/giu, '').replace(/ominaux\b/i, 'ominal');
  return HEADINGS.get(keyword(words)) ?? HEADINGS.get(keyword(singular));
}

/** What a header names. Words in brackets may repeat it, as in `Écart supérieur (ES)`; others could change its sense. */
export function headingOf(header: string): Heading | undefined {
  const { words } = splitUnit(header);
  const [, head = '', aside = ''] = /^(.+?) ?[([](.+)[)\]]$/.exec(words) ?? [];
  const outer = spelt(head);
  const isHarmless = outer && (!LENGTHS.includes(outer.role) || spelt(aside)?.role === outer.role);
  return spelt(words) ?? (isHarmless ? outer : undefined);
}

const isAbout = oneOfWords(
  `partno partnumber part# pn p/n reference refpiece drawing drawingno dwg plan rev revision indice date sheet page zone
  note notes comment comments commentaire commentaires remark remarks remarque remarques observations source
  supplier fournisseur material matiere materiau price prix mass masse from to vendor manufacturer fabricant owner
  responsable author auteur designer checkedby finish finition coating treatment traitement colour color couleur`,
);
const DERIVED =
  /contrib|^(?:%|percent(?:age)?|pourcentage)(?:$|of|du|de|total|wc|rss)|\^2|squared?$|carre|variance|^(?:share|rank|cumul\w*|runningtotal)$/;

/** Whether a header names something that no result depends on: a reference, a comment, or what the sheet computes. */
export const isHarmless = (header: string): boolean =>
  isAbout(header.replace(/\(.*\)/, '')) ||
  [header, splitUnit(header).words].some((text) => DERIVED.test(keyword(text)));
