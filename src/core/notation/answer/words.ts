/** The ordinary French and English words of an answer, by what they do to the formula beside them. */
import { fold } from '../normalise.ts';

export type Role =
  /** What follows is a conclusion, or the same result again: `donc`, `soit`. */
  | 'then'
  /** What follows is a reason or a check. */
  | 'because'
  /** Like `because`, but the value before may belong to the names that follow: `0,2 pour d1`. */
  | 'for'
  | 'and'
  | 'or'
  /** The number that follows is not the answer. */
  | 'not'
  /** The value is one that the statement imposes. */
  | 'required'
  /** The value that follows may be one that the statement imposes. */
  | 'condition'
  /** The value is that of every link. */
  | 'each'
  /** The value may be meant as negative. */
  | 'negative'
  | 'filler';

const WORDS: Record<Role, string> = {
  then: 'donc dc alors ainsi soit donne donnent fait font finalement conclusion so thus hence therefore then gives giving ie',
  because: `car parce puisque avec quand lorsque si sachant verification verif controle rappel
    because since as with when if where given check note`,
  for: 'pour sur for',
  and: 'et puis mais and but while',
  or: 'ou or peut maybe perhaps either sinon',
  not: 'pas non jamais ni not never nor no double moitie half twice lieu instead',
  required: `requis requise exige exigee impose imposee admissible autorise autorisee specifie specifiee
    required allowed specified spec cdc`,
  condition: 'condition exigence requirement',
  each: 'chacun chacune chaque tous toutes partout autres par each all every everywhere others rest per',
  negative: 'serrage serre interference negatif negative dessous court courte below under undersize short',
  filler: `le la les un une de du des au aux en ce cet cette ca cela qui que qu on je nous il ma mon sa son ne y dans
    est sont vaut valent sera etre doit egal egale egaux egales trouve trouvons obtient obtiens obtenons prend prends
    environ env approximativement pres peu exactement arrondi arrondie bien bon ok cqfd ici comme hors
    reponse rep resultat valeur cote calcul conforme respecte respectee verifie verifiee convient positif
    the an of to at on in by it we my is are was be must has have get got that this which equal equals
    about approx approximately around roughly exactly rounded answer ans result value size met fine good positive`,
};

const ROLES = new Map(
  Object.entries(WORDS).flatMap(([role, words]) => words.split(/\s+/).map((word) => [word, role as Role] as const)),
);

/** The role of a known word; undefined for any other. Only their accents distinguish `à` and `où` from `a` and `ou`. */
export function roleOf(word: string): Role | undefined {
  const lower = word.toLowerCase();
  if (lower === 'à' || lower === 'où') return lower === 'à' ? 'filler' : 'because';
  return ROLES.get(/[^ -~]/.test(lower) ? fold(lower) : lower);
}

/** Whether an unknown word looks like a mistyped name rather than a word of a sentence. */
export const looksLikeName = (word: string): boolean =>
  /\d|[a-z][A-Z]|^[ΣΔσΦ]|^.$|^[A-Z].{1,2}$|^.m(?:ax|in)i?$|^e[si]$/.test(word);
