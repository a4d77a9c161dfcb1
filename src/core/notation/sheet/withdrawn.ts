/** Rows that their author has withdrawn in words, where another would have struck them through. */
import { fold } from '../normalise.ts';
import { TableError } from '../table.ts';
import type { RowGuess } from './layout.ts';
import type { SheetRow } from './sheet.ts';

const ANYWHERE = [
  String.raw`obsolete|deleted|superseded|cancell?ed|invalide?|supprimee?|annulee?|perimee?`,
  String.raw`(?:do not|don.t|does not|not to be|not) (?:count(?:ed)?|used?|included?|measured|fitted)`,
  String.raw`(?:ne pas|non|pas) (?:compter|compte|utiliser|utilise|inclure|inclus|mesure|monte|retenu)e?`,
  String.raw`ne compte pas|a ignorer|ref(?:erence)?\.? only|info(?:rmation)? only|pour (?:info|information|memoire)`,
];
// “Burr removed” withdraws nothing.
const AT_START = String.raw`inacti(?:ve|f)$|removed|void|unused|ignored?|excluded?|omit(?:ted)?|retiree?|exclue?`;
const WITHDRAWN = new RegExp(String.raw`\b(?:${ANYWHERE.join('|')})\b|^\W*(?:${AT_START})\b`);

/** The doubt on a row that has a cell such as “Obsolete” or “not measured”. */
export function withdrawn({ number, cells }: SheetRow): RowGuess | undefined {
  const cell = cells.find(({ text }) => /\p{L}{4}/u.test(text) && WITHDRAWN.test(fold(text.slice(0, 200))));
  const why = cell && new TableError('withdrawn-row', { row: number, text: cell.text.trim().slice(0, 40) });
  return why && { role: 'unclear', isDoubtful: true, why };
}
