import type { Model } from '../core/solver/chain.ts';
import type { StudyError } from '../core/study/study-error.ts';
import { wordFileError } from './file-errors.ts';
import { say } from './language.ts';
import type { Language, Message } from './language.ts';
import { METHOD_HEADERS } from './methods.ts';

const same = (text: string): Message => ({ fr: text, en: text });

/** The words of the workbench. */
export const WORKBENCH = {
  title: { fr: 'Atelier', en: 'Workbench' },
  intro: {
    fr: 'Saisissez vos cotes et vos conditions : les marges suivent chaque frappe, et un clic répartit les tolérances. Tout reste dans votre navigateur.',
    en: 'Enter your own dimensions and requirements: the margins follow every keystroke, and one click shares out the tolerances. Everything stays in your browser.',
  },
  needsScript: {
    fr: "L'atelier a besoin de JavaScript pour calculer.",
    en: 'The workbench needs JavaScript to calculate.',
  },
  designTitle: { fr: "Titre de l'étude", en: 'Title of the study' },
  unit: { fr: 'Unité', en: 'Unit' },
  undo: { fr: 'Annuler', en: 'Undo' },
  redo: { fr: 'Rétablir', en: 'Redo' },

  new: { fr: 'Nouveau', en: 'New' },
  blank: { fr: 'Étude vierge', en: 'Blank study' },
  example: { fr: "Reprendre l'exemple", en: 'The example again' },
  previous: { fr: "Revenir à l'étude précédente", en: 'Back to the previous study' },
  open: { fr: 'Ouvrir un fichier', en: 'Open a file' },
  paste: { fr: 'Coller un tableau', en: 'Paste a table' },
  pasteHint: {
    fr: "Cellules copiées d'un tableur, avec leur ligne d'en-tête : un nom, une cote (ou Nominal, ES et EI) et un signe",
    en: 'Cells copied from a spreadsheet, with their header row: a name, a size (or Nominal, Upper and Lower) and a sign',
  },
  pasteExample: {
    fr: 'Nom\tCote\tSigne\nA3\t25,5 ±0,1\t+\nA1\t20 h9\t-\nJa\t5,5 ±0,2\t=',
    en: 'Name\tSize\tSign\nA3\t25.5 ±0.1\t+\nA1\t20 h9\t-\nJa\t5.5 ±0.2\t=',
  },
  usePasted: { fr: 'Lire ces cellules', en: 'Read these cells' },
  pasted: { fr: 'Cellules collées', en: 'Pasted cells' },
  opened: {
    fr: 'Étude ouverte (cotes : {count} ; conditions : {requirements}). « Annuler » ramène la précédente.',
    en: 'Study opened (dimensions: {count}; requirements: {requirements}). Undo brings back the previous one.',
  },
  joined: {
    fr: '{count} {cote ajoutée ou mise|cotes ajoutées ou mises} à jour.',
    en: '{count} {dimension|dimensions} added or updated.',
  },
  failed: { fr: "L'opération a échoué ({detail}).", en: 'That did not work ({detail}).' },
  unchanged: { fr: "Votre étude n'a pas changé.", en: 'Your study is unchanged.' },
  download: { fr: 'Télécharger', en: 'Download' },
  yaml: { fr: 'Étude (YAML)', en: 'Study (YAML)' },
  xlsx: { fr: 'Classeur (XLSX)', en: 'Workbook (XLSX)' },
  csv: { fr: 'Tableau (CSV)', en: 'Table (CSV)' },
  downloadHint: {
    fr: "Les trois se rouvrent ici. Le YAML garde toute l'étude ; les tableaux gardent les cotes et les conditions.",
    en: 'All three open here again. YAML keeps the whole study; the tables keep its dimensions and requirements.',
  },
  sheetDesign: { fr: 'Étude', en: 'Study' },
  sheetResults: { fr: 'Résultats', en: 'Results' },
  share: { fr: 'Partager', en: 'Share' },
  link: { fr: 'Lien vers cette étude', en: 'Link to this study' },
  copy: { fr: 'Copier le lien', en: 'Copy the link' },
  copied: { fr: 'Lien copié.', en: 'Link copied.' },
  linkHint: {
    fr: "Le lien contient l'étude elle-même, telle qu'elle est maintenant : rien n'est envoyé à un serveur.",
    en: 'The link holds the study itself, as it is now: nothing is sent to a server.',
  },
  report: { fr: 'Note de calcul', en: 'Report' },
  reportLine: {
    fr: 'Note de calcul du {date}. Longueurs en {unit}.',
    en: 'Tolerance report, {date}. Lengths in {unit}.',
  },
  notes: { fr: 'Remarques', en: 'Notes' },
  print: { fr: 'Imprimer', en: 'Print' },
  back: { fr: "Retour à l'atelier", en: 'Back to the workbench' },

  dimensions: { fr: 'Cotes', en: 'Dimensions' },
  dimensionsHint: {
    fr: "Écrivez « 20 ±0,1 » (ou « 20 +-0,1 »), « 20 +0,1/-0,05 », « 20 H7 », ou « 20 » si la tolérance reste à trouver. Une cote imposée, celle d'une pièce achetée, n'est jamais modifiée. Les cotes d'une même pièce sont supposées varier ensemble.",
    en: 'Write “20 ±0.1” (or “20 +-0.1”), “20 +0.1/-0.05”, “20 H7”, or just “20” if the tolerance is still to be found. A fixed dimension, such as that of a bought part, is never changed. Dimensions of one part are taken to vary together.',
  },
  dimensionsAdd: { fr: 'Ajouter une cote', en: 'Add a dimension' },
  groupByPart: { fr: 'Regrouper par pièce', en: 'Group by part' },
  sizeExample: { fr: 'p. ex. 20 ±0,1', en: 'e.g. 20 ±0.1' },
  limits: { fr: 'Limites', en: 'Limits' },
  range: { fr: '{min} à {max}', en: '{min} to {max}' },
  bare: { fr: 'sans tolérance', en: 'no tolerance yet' },
  remove: { fr: 'Supprimer {name}', en: 'Remove {name}' },
  settings: { fr: 'Modèle, poids, coût et procédé de {name}', en: 'Model, weight, cost and process of {name}' },
  scatter: { fr: 'Dispersion', en: 'Scatter' },
  knownSigma: { fr: 'σ mesuré', en: 'Measured σ' },
  batchHint: {
    fr: "Donnez le même nom de lot à des pièces identiques tirées d'un même lot.",
    en: 'Give one batch name to identical parts drawn from the same batch.',
  },
  processHint: { fr: "Choisir un procédé remplit l'IT mini.", en: 'Choosing a process fills in the min tolerance.' },

  requirements: { fr: 'Conditions', en: 'Requirements' },
  requirementsHint: {
    fr: 'La chaîne additionne les cotes qui font grandir la condition et retranche les autres. Donnez un mini, un maxi ou les deux ; la marge est la distance à la limite la plus proche.',
    en: 'A chain adds the dimensions that make the gap larger and subtracts the others. Give a min, a max or both; the margin is the distance to the nearer limit.',
  },
  requirementsAdd: { fr: 'Ajouter une condition', en: 'Add a requirement' },
  requirement: { fr: 'Condition', en: 'Requirement' },
  risk: { fr: 'Risque par côté', en: 'Risk on each side' },
  badRisk: {
    fr: 'Écrivez un risque inférieur à 50 %, comme 0,135 % ou 30 ppm.',
    en: 'Write a risk below 50%, such as 0.135% or 30 ppm.',
  },
  all: { fr: 'tous', en: 'all' },
  badCount: { fr: 'Écrivez un entier à partir de 1, ou rien.', en: 'Write a whole number from 1, or nothing.' },
  waiting: { fr: 'En attente de {links}', en: 'Waiting for {links}' },
  noResult: { fr: 'Pas encore de résultat', en: 'No result yet' },
  incomplete: { fr: 'à compléter', en: 'incomplete' },
  noLimit: { fr: 'sans limite', en: 'no limit' },
  met: { fr: 'Tenue, marge', en: 'Met, margin' },
  provisional: { fr: 'Marge provisoire', en: 'Provisional margin' },
  unmet: { fr: 'Non tenue, marge', en: 'Not met, margin' },
  margin: { fr: 'Marge', en: 'Margin' },
  margins: { fr: 'Marges', en: 'Margins' },
  lowestMargins: { fr: 'Marges les plus faibles', en: 'Lowest margins' },
  result: { fr: 'Résultat', en: 'Result' },

  allocation: { fr: 'Répartition', en: 'Allocation' },
  allocationHint: {
    fr: 'Donne aux cotes libres les tolérances les plus larges qui tiennent toutes les conditions à la fois, sans déplacer les cotes moyennes. Poids, coût et procédé se règlent sous la flèche de chaque cote.',
    en: 'Gives the free dimensions the widest tolerances that meet every requirement at once, without moving their mid sizes. Weight, cost and process are under the arrow on each dimension.',
  },
  rule: { fr: 'Règle', en: 'Rule' },
  rounding: { fr: 'Arrondi inférieur', en: 'Round down' },
  tenThousandth: { fr: 'À 0,0001 in', en: 'To 0.0001 in' },
  allocate: { fr: 'Répartir les tolérances', en: 'Allocate tolerances' },
  allocated: {
    fr: '{count} {tolérance répartie|tolérances réparties} ; toutes les conditions sont tenues. « Annuler » rétablit les cotes.',
    en: '{count} {tolerance|tolerances} allocated, and every requirement is met. Undo brings the old sizes back.',
  },
  allocatedTable: { fr: 'Tolérances réparties', en: 'Allocated tolerances' },
  mendFirst: {
    fr: "Complétez d'abord {links} : la répartition doit tenir compte de toutes les conditions.",
    en: 'Complete {links} first: an allocation has to take every requirement into account.',
  },
  before: { fr: 'IT avant', en: 'IT before' },
  after: { fr: 'IT après', en: 'IT after' },

  analysis: { fr: 'Analyse', en: 'Analysis' },
  nothingToAnalyse: {
    fr: "L'analyse apparaît dès que la condition a une chaîne dont toutes les cotes se lisent.",
    en: 'The analysis appears once the requirement has a chain whose dimensions can all be read.',
  },
  isMet: { fr: 'Condition tenue : {required}.', en: 'Met: {required}.' },
  isProvisional: { fr: 'Condition non garantie : {required}.', en: 'Not yet assured: {required}.' },
  isUnmet: { fr: 'Condition non tenue : {required}.', en: 'Not met: {required}.' },
  hasNoLimit: { fr: 'Aucune limite.', en: 'No limit is set.' },
  runs: {
    fr: '{name} va de {range} {unit}, autour de {mean} {unit} ({method}).',
    en: '{name} runs from {range} {unit}, around {mean} {unit} ({method}).',
  },
  contributions: same('Contributions'),
  contributionsHint: {
    fr: "Part de chaque maillon dans la variation. Resserrez d'abord le plus lourd, sauf s'il est imposé (hachuré).",
    en: 'The share of each link in the variation. Tighten the largest first, unless it is fixed (hatched).',
  },
  distribution: same('Distribution'),
  distributionOf: { fr: 'Distribution de {name}.', en: 'The distribution of {name}.' },
  convolution: same('convolution'),
  noScatter: {
    fr: "Aucun maillon n'a de tolérance : rien ne varie.",
    en: 'No link has a tolerance, so nothing scatters.',
  },
  outsideNormal: { fr: 'Hors limites, loi normale', en: 'Outside, normal distribution' },
  outsideConvolution: { fr: 'Par convolution', en: 'By convolution' },
  outsideSimulated: { fr: 'Par simulation', en: 'By simulation' },
  simulate: { fr: 'Simuler {count} assemblages', en: 'Simulate {count} assemblies' },
  stop: { fr: 'Arrêter', en: 'Stop' },
  simulated: {
    fr: '{count} assemblages simulés ; ± : une erreur type.',
    en: '{count} assemblies simulated; ± is one standard error.',
  },
  noWorker: { fr: "Ce navigateur n'a pas pu lancer la simulation.", en: 'This browser could not run the simulation.' },
  methods: { fr: 'Toutes les méthodes', en: 'All the methods' },
  width: same('IT'),
  equalShare: { fr: 'IT égal possible', en: 'Equal IT allowed' },
  methodsHint: {
    fr: "Chaque ligne applique un même modèle à tous les maillons ; en inertiel, un intervalle t compte pour l'inertie t/6. La dernière colonne donne ce que recevrait chaque cote libre pour cette seule condition.",
    en: 'Each row gives every link the same model; in the inertial rows an interval t counts as the inertia t/6. The last column is what each free dimension could have for this requirement alone.',
  },
  calculation: { fr: 'Le calcul, pas à pas', en: 'The calculation, step by step' },
} satisfies Record<string, Message>;

/** The label of each cell, which is also its header in an exported table and must read back as one. */
export const HEADERS = {
  name: { fr: 'Nom', en: 'Name' },
  size: { fr: 'Cote', en: 'Size' },
  part: { fr: 'Pièce', en: 'Part' },
  label: { fr: 'Désignation', en: 'Description' },
  fixed: { fr: 'Imposée', en: 'Fixed' },
  model: { fr: 'Modèle', en: 'Model' },
  q: same('q'),
  sigma: same('Sigma'),
  batch: { fr: 'Lot', en: 'Batch' },
  withinSigma: { fr: 'Sigma intra-lot', en: 'Within sigma' },
  weight: { fr: 'Poids', en: 'Weight' },
  cost: { fr: 'Coût', en: 'Cost' },
  process: { fr: 'Procédé', en: 'Process' },
  minTolerance: { fr: 'IT mini', en: 'Min tolerance' },
  chain: { fr: 'Chaîne', en: 'Chain' },
  min: { fr: 'Mini', en: 'Min' },
  max: { fr: 'Maxi', en: 'Max' },
  method: { fr: 'Méthode', en: 'Method' },
  ...METHOD_HEADERS,
} satisfies Record<string, Message>;

export const MODELS: Record<Model['kind'], Message> = {
  quadratic: { fr: 'Quadratique', en: 'Quadratic' },
  uniform: { fr: 'Uniforme', en: 'Uniform' },
  centred: { fr: 'Centré', en: 'Centred' },
  'semi-quadratic': { fr: 'Semi-quadratique', en: 'Semi-quadratic' },
};

export const RULES = {
  equal: { fr: 'Tolérances égales', en: 'Equal tolerances' },
  weight: { fr: 'Selon les poids', en: 'By weight' },
  cost: { fr: 'Au moindre coût', en: 'Least cost' },
} satisfies Record<string, Message>;

export const ROUNDINGS = {
  micrometre: { fr: 'Au micromètre', en: 'To the micrometre' },
  grade: { fr: 'Aux qualités ISO', en: 'To ISO grades' },
} satisfies Record<string, Message>;

/** What became of the saved design, or of a link. */
export const NOTICES = {
  unsaved: {
    fr: "Ce navigateur n'enregistre pas votre étude : son stockage est bloqué ou plein. Téléchargez-la avant de fermer la page.",
    en: 'This browser is not saving your study: its storage is blocked or full. Download it before you close the page.',
  },
  'save-newer': {
    fr: "L'étude enregistrée vient d'une version plus récente de Maillon. Elle reste intacte, et vos modifications ne sont pas enregistrées : téléchargez-les.",
    en: 'The saved study comes from a newer release of Maillon. It is left as it is, and your changes are not saved: download them.',
  },
  'save-damaged': {
    fr: "L'étude enregistrée est illisible. Elle a été mise de côté, et l'atelier s'ouvre sur l'exemple.",
    en: 'The saved study cannot be read. It has been set aside, and the workbench opens on the example.',
  },
  'link-opened': {
    fr: "Cette étude vient d'un lien. Si vous la modifiez, la vôtre restera disponible sous « Nouveau ».",
    en: 'This study comes from a link. If you change it, your own will still be there under New.',
  },
  'link-newer': {
    fr: "Ce lien vient d'une version plus récente de Maillon et ne peut pas être ouvert ici.",
    en: 'This link comes from a newer release of Maillon and cannot be opened here.',
  },
  'link-damaged': {
    fr: "Ce lien est incomplet ou abîmé ; il a peut-être été coupé à l'envoi. L'étude ci-dessous n'en vient pas.",
    en: 'This link is incomplete or damaged; it may have been cut when it was sent. The study below is not from it.',
  },
} satisfies Record<string, Message>;

export type DesignNotice = keyof typeof NOTICES;

/** The names in the example. */
export const EXAMPLE = {
  title: { fr: 'Arbre de réducteur (exemple)', en: 'Gearbox shaft (example)' },
  housing: { fr: 'Carter', en: 'Housing' },
  leftCover: { fr: 'Couvercle gauche', en: 'Left cover' },
  rightCover: { fr: 'Couvercle droit', en: 'Right cover' },
  leftBearing: { fr: 'Roulement gauche', en: 'Left bearing' },
  rightBearing: { fr: 'Roulement droit', en: 'Right bearing' },
  shaft: { fr: 'Arbre', en: 'Shaft' },
  gear: { fr: 'Pignon', en: 'Gear' },
  circlip: { fr: 'Anneau élastique', en: 'Circlip' },
  betweenFaces: { fr: 'Entre faces extérieures', en: 'Across the outer faces' },
  wall: { fr: 'Épaisseur de paroi', en: 'Wall thickness' },
  spigot: { fr: 'Longueur du centrage', en: 'Spigot length' },
  width: { fr: 'Largeur', en: 'Width' },
  betweenShoulders: { fr: 'Entre épaulements', en: 'Between shoulders' },
  toGroove: { fr: 'Du collet à la gorge', en: 'Collar to groove' },
  thickness: { fr: 'Épaisseur', en: 'Thickness' },
  endPlay: { fr: 'Jeu axial de l’arbre', en: 'End play of the shaft' },
  gearFloat: { fr: 'Jeu de montage de l’anneau', en: 'Room to fit the circlip' },
  standOff: { fr: 'Dépassement du roulement', en: 'Bearing proud of the wall' },
} satisfies Record<string, Message>;

const NEEDS_INERTIAL: Message = {
  fr: "{name} est tolérancée par une inertie et n'a pas de limites : choisissez la méthode inertielle, ou donnez-lui un intervalle.",
  en: '{name} is toleranced by an inertia and has no limits: choose the inertial method, or give it an interval.',
};

/** A fault in words, for the cell that it is shown in. */
export function wordCause({ code, values }: StudyError, lang: Language): string {
  if (code === 'inertia-without-method') return say(NEEDS_INERTIAL, lang, { name: String(values.name) });
  return wordFileError({ code, values }, '', lang);
}
