import type { RosterRole } from '../core/notation/sheet/roster-layout.ts';
import type { MeasurementRole } from '../core/notation/measurements/measurement-roles.ts';
import type { RowRole } from '../core/notation/sheet/layout.ts';
import type { Column } from '../core/study/link-table/columns.ts';
import type { Message } from './language.ts';
import { METHOD_HEADERS } from './methods.ts';

const same = (text: string): Message => ({ fr: text, en: text });

/** The preview of a table, in a page and on the command line. */
export const IMPORT = {
  title: { fr: "Vérifier avant d'importer", en: 'Check before importing' },
  hint: {
    fr: 'Corrigez au besoin le rôle des colonnes, et décochez les lignes à écarter.',
    en: 'Correct what a column is taken for if need be, and untick the rows to leave out.',
  },
  sheet: { fr: 'Feuille', en: 'Sheet' },
  hiddenSheet: { fr: '{name} (masquée)', en: '{name} (hidden)' },
  headerRow: { fr: 'En-tête', en: 'Header' },
  noHeader: { fr: 'aucun', en: 'none' },
  row: { fr: 'Ligne', en: 'Row' },
  rowNumber: { fr: 'ligne {row}', en: 'row {row}' },
  useRow: { fr: 'Importer la ligne {row}', en: 'Import row {row}' },
  column: { fr: 'Colonne {name}', en: 'Column {name}' },
  cells: { fr: 'Contenu du fichier', en: 'Contents of the file' },
  choose: { fr: 'À préciser…', en: 'Choose…' },
  ignored: { fr: 'Ignorée', en: 'Not used' },
  moreRows: { fr: 'Afficher plus de lignes (encore {count})', en: 'Show more rows ({count} left)' },
  moreColumns: { fr: 'Afficher plus de colonnes (encore {count})', en: 'Show more columns ({count} left)' },
  leftOut: { fr: '{count} {ligne écartée|lignes écartées}.', en: '{count} {row|rows} left out.' },
  rowsLeftOut: { fr: '{Ligne écartée|Lignes écartées} : {names}.', en: '{Row|Rows} left out: {names}.' },
  doubtful: {
    fr: '{La ligne|Les lignes} {names} {est écartée|sont écartées} dans le doute : cochez ce qui doit compter.',
    en: '{Row|Rows} {names} {is|are} left out as doubtful: tick whatever should count.',
  },
  confirm: { fr: 'Importer', en: 'Import' },
  cancel: { fr: 'Annuler', en: 'Cancel' },
  links: { fr: '{count} {cote|cotes}.', en: '{count} {dimension|dimensions}.' },
  linksIn: {
    fr: '{count} {cote|cotes}, en {unit}.',
    en: '{count} {dimension|dimensions}, in {unit}.',
  },
  noChain: { fr: 'Sans colonne de signes, aucune chaîne.', en: 'With no column of signs, there is no chain.' },
  students: { fr: '{count} {étudiant|étudiants}.', en: '{count} {student|students}.' },
  teachersToo: {
    fr: 'La liste des participants de Moodle comprend les enseignants.',
    en: 'Moodle’s list of participants includes the teachers.',
  },
  series: {
    fr: '{Mesures lues|Séries de mesures} : {names}.',
    en: '{Measurements read|Series of measurements}: {names}.',
  },
  roles: { fr: 'Rôles pour --column : {names}.', en: 'Roles for --column: {names}.' },
  flags: {
    fr: '--preview montre comment le tableau est lu ; --sheet, --header, --column, --skip-rows et --keep-rows permettent de le corriger.',
    en: '--preview shows how the table is read; --sheet, --header, --column, --skip-rows and --keep-rows change that.',
  },
  halfOrWidth: {
    fr: '--column {letter}=half lit la colonne comme ± ; --column {letter}=width, comme la largeur entière.',
    en: '--column {letter}=half reads the column as ±; --column {letter}=width reads it as the whole width.',
  },
  asDrawn: {
    fr: '--column {letter}={role} lit les écarts comme ceux de la longueur.',
    en: '--column {letter}={role} reads the deviations as those of the length.',
  },
  aboutFile: { fr: '{file} : {text}', en: '{file}: {text}' },
  notATable: {
    fr: "{file} n'est pas un tableau : les options de lecture ne s'y appliquent pas.",
    en: '{file} is not a table, so the options for tables do not apply to it.',
  },
} satisfies Record<string, Message>;

/** What a row is taken for. */
export const ROW_ROLES: Record<RowRole, Message> = {
  title: { fr: 'titre', en: 'title' },
  header: { fr: 'en-tête', en: 'header' },
  data: { fr: 'décochée', en: 'unticked' },
  limit: { fr: 'limite', en: 'limit' },
  required: { fr: 'limite retenue', en: 'limit, used' },
  total: { fr: 'synthèse', en: 'summary' },
  note: { fr: 'note', en: 'note' },
  unit: { fr: 'unité', en: 'unit' },
  hidden: { fr: 'masquée', en: 'hidden' },
  struck: { fr: 'barrée', en: 'struck through' },
  unclear: { fr: 'douteuse', en: 'doubtful' },
  staff: { fr: 'enseignant', en: 'teacher' },
  'not-a-student': { fr: 'compte de test', en: 'test account' },
  'other-table': { fr: 'autre tableau', en: 'another table' },
};

export const LINK_COLUMNS: Record<Column, Message> = {
  name: { fr: 'Nom', en: 'Name' },
  size: { fr: 'Cote', en: 'Size' },
  nominal: { fr: 'Nominal', en: 'Nominal' },
  upper: { fr: 'Écart supérieur', en: 'Upper deviation' },
  lower: { fr: 'Écart inférieur', en: 'Lower deviation' },
  plus: same('Tol +'),
  minus: same('Tol −'),
  half: { fr: '± (demi-IT)', en: '± (half width)' },
  width: { fr: 'IT (largeur)', en: 'IT (whole width)' },
  tolerance: { fr: 'Tolérance (±0,1, H7)', en: 'Tolerance (±0.1, H7)' },
  min: { fr: 'Cote mini', en: 'Lower limit' },
  max: { fr: 'Cote maxi', en: 'Upper limit' },
  sign: { fr: 'Signe', en: 'Sign' },
  coefficient: same('Coefficient'),
  quantity: { fr: 'Quantité', en: 'Quantity' },
  unit: { fr: 'Unité', en: 'Unit' },
  label: { fr: 'Désignation', en: 'Description' },
  part: { fr: 'Pièce', en: 'Part' },
  positive: { fr: 'Cote à ajouter', en: 'Size to add' },
  negative: { fr: 'Cote à retrancher', en: 'Size to subtract' },
  requirement: { fr: 'Condition', en: 'Requirement' },
  chain: { fr: 'Chaîne', en: 'Chain' },
  process: { fr: 'Procédé', en: 'Process' },
  fixed: { fr: 'Imposée', en: 'Fixed' },
  model: { fr: 'Modèle', en: 'Model' },
  q: same('q'),
  sigma: same('Sigma'),
  batch: { fr: 'Lot', en: 'Batch' },
  withinSigma: { fr: 'Sigma intra-lot', en: 'Within sigma' },
  weight: { fr: 'Poids', en: 'Weight' },
  cost: { fr: 'Coût', en: 'Cost' },
  minTolerance: { fr: 'IT mini', en: 'Min tolerance' },
  method: { fr: 'Méthode', en: 'Method' },
  ...METHOD_HEADERS,
};

export const MEASUREMENT_COLUMNS: Record<MeasurementRole, Message> = {
  value: { fr: 'Mesures', en: 'Measurements' },
  reading: { fr: 'Mesures à regrouper', en: 'Readings to pool' },
  label: { fr: 'Pièce', en: 'Part' },
  characteristic: { fr: 'Caractéristique', en: 'Characteristic' },
  count: { fr: 'Effectif', en: 'Frequency' },
  unit: { fr: 'Unité', en: 'Unit' },
};

export const ROSTER_COLUMNS: Record<RosterRole, Message> = {
  lastName: { fr: 'Nom', en: 'Last or full name' },
  firstName: { fr: 'Prénom', en: 'First name' },
  email: { fr: 'Courriel', en: 'Email' },
  idNumber: { fr: "N° d'étudiant", en: 'ID number' },
  role: { fr: 'Rôle', en: 'Role' },
};
