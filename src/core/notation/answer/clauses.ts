/**
 * Cuts an answer into clauses: each is one formula, with what the sentence around it says of it. In
 * `le jeu maxi vaut 0,6 mm, donc c'est bon (Ja min = 0,2)` the formulas are `0,6 mm` and `Ja min = 0,2`.
 */
import type { Relation } from '../expression.ts';
import type { Token } from '../tokenize.ts';
import { isSign, pairOf, sign } from './answer-tokens.ts';
import { isAside, isProse, isPunctuation, isValue, OPERATORS, RELATIONS, startsClause } from './boundaries.ts';
import type { Scope } from './scope.ts';
import { roleOf } from './words.ts';
import type { Role } from './words.ts';

export interface Clause {
  /** The sides of the formula. The first is empty in `≥ 3`. */
  sides: Token[][];
  relations: Relation[];
  /** The symbols, and the unknown names, that the sentence has before the formula. */
  before: Token[];
  /** The symbols and unknown names after the formula, as in `0,6 mm au maximum` or `0,2 pour d1`. */
  after: Token[];
  /** The roles of the words around the formula. */
  roles: Set<Role>;
  /** Whether the clause is a reason, or a remark in brackets. */
  aside: boolean;
  /** Whether an ordinary word stands for the formula's first side, as in `marge = 0,05`. */
  described: boolean;
}

const isName = ({ kind }: Token): boolean => kind === 'symbol' || kind === 'word';

/** The sides of a formula. A name followed by its value alone, as in `d1 ±0,1`, is an equality. */
function sidesOf(run: Token[], { expects }: Scope): Pick<Clause, 'sides' | 'relations'> {
  const [first, second] = run;
  const isBare = run.every((token, at) => at === 0 || !(token.kind === 'symbol' || isSign(token, RELATIONS)));
  const isValued = second?.kind === 'number' || isSign(second, '±(+-');
  const tokens = expects !== 'formula' && isName(first!) && isBare && isValued ? run.toSpliced(1, 0, sign('=')) : run;
  const [sides, relations]: [Token[][], Relation[]] = [[[]], []];
  for (const token of tokens) {
    if (!isSign(token, RELATIONS)) sides.at(-1)!.push(token);
    else {
      relations.push(token.text as Relation);
      sides.push([]);
    }
  }
  return { sides, relations };
}

class Cutter {
  readonly clauses: Clause[] = [];
  readonly #scope: Scope;
  readonly #inBrackets: boolean;
  /** The formula being read, the remarks met inside it, and what was said since the last one. */
  #run: Token[] = [];
  #remarks: Token[][] = [];
  #before: Token[] = [];
  #roles = new Set<Role>();
  #unit?: Token;
  #isReason = false;
  #lastWord?: string;
  /** The last clause, while the words that follow it may still be about it. */
  #open?: Clause;
  /** How many of the names after the last clause belong to it, as `mini` does in `19,9 mini`, and not to the next. */
  #ending = 0;
  #last?: Clause;
  #lastNames: Token[] = [];

  constructor(scope: Scope, inBrackets: boolean) {
    this.#scope = scope;
    this.#inBrackets = inBrackets;
  }

  read(tokens: Token[]): Clause[] {
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]!;
      const end = isSign(token, '(') ? pairOf(tokens, index) : -1;
      if (end > 0) {
        this.#bracket(tokens, index, end);
        index = end;
      } else if (token.kind === 'word' && isProse(tokens, index, this.#run)) this.#word(token);
      else if (token.kind === 'unit') this.#takeUnit(token);
      else if (token.kind === 'sign') this.#sign(tokens, index);
      else this.#term(tokens, index);
    }
    this.#endSentence();
    // An answer such as `a1 max` has no formula but a name.
    if (this.clauses.length === 0 && this.#lastNames.length > 0 && !this.#inBrackets) this.#add(this.#lastNames);
    return this.clauses;
  }

  #term(tokens: Token[], index: number): void {
    const [token, previous] = [tokens[index]!, this.#run.at(-1)];
    const boundary = isName(token) && previous && startsClause(tokens, index, this.#run, this.#scope);
    if (boundary) this.#close();
    if (boundary === 'ends') this.#endWith(token);
    else this.#run.push(token);
  }

  #endWith(name: Token): void {
    this.#ending = this.#open?.after.push(name) ?? 0;
  }

  #word(token: Token): void {
    const role = roleOf(token.text) ?? 'filler';
    // In `= environ 0,6`, the formula continues after the word.
    if (role === 'filler' && isSign(this.#run.at(-1), RELATIONS)) return;
    this.#close();
    this.#lastWord = token.text;
    if (role === 'for' && this.#open) this.#open.roles.add(role);
    else if (role === 'and' && this.#open?.roles.has('for')) return;
    else if (role === 'condition') this.#roles.add('required');
    else if (['required', 'each', 'negative'].includes(role)) this.#note(role);
    else if (role !== 'filler') {
      this.#open = undefined;
      this.#roles.delete('not');
      this.#roles.add(role);
      if (role !== 'and' && role !== 'not') this.#isReason = role === 'because' || role === 'for';
    }
  }

  #note(role: Role): void {
    if (this.#open && this.#open.after.length > 0 && role === 'required') this.#open.after = [];
    else (this.#open?.roles ?? this.#roles).add(role);
  }

  /** A unit belongs to the number before it, even past a word, or else to the next, as in `en µm : 600`. */
  #takeUnit(unit: Token): void {
    const side = this.#run.length > 0 ? this.#run : this.#open?.sides.at(-1);
    if (isValue(side?.at(-1))) side!.push(unit);
    else if (side && isSign(side.at(-1), OPERATORS)) side.push(unit);
    else this.#unit = unit;
  }

  #sign(tokens: Token[], index: number): void {
    const [token, next, previous] = [tokens[index]!, tokens[index + 1], this.#run.at(-1)];
    const goesOn = isSign(next, `${RELATIONS}*/`) || (isSign(next, '+-') && this.#scope.expects === 'formula');
    // A link written without its tolerance must not take the tolerance on the next line.
    const isUnfinished = isSign(previous, RELATIONS + OPERATORS) && this.#scope.expects !== 'shares';
    if (isSign(token, '.\n') && previous && (goesOn || isUnfinished)) return;

    if (isSign(token, ':')) {
      const divides = isValue(previous) && next?.kind === 'number' && isSign(tokens[index + 2], '=≈');
      if (divides) this.#run.push({ ...token, text: '/' });
      else if (previous && this.#run.every(isName)) this.#run.push({ ...token, text: '=' });
      else if (previous) this.#endSentence();
      else this.#roles.delete('not');
    } else if (isSign(token, '⇒')) {
      const isLabelled = previous && this.#run.every(isName);
      if (isLabelled) this.#run.push({ ...token, text: '=' });
      else this.#word({ kind: 'word', text: 'donc', typed: token.typed });
    } else if (isSign(token, ',&')) {
      this.#close();
      if (!this.#open?.roles.has('for')) this.#open = undefined;
      this.#roles.delete('not');
      this.#isReason = false;
    } else if (isSign(token, ';.\n|!?✓✔') || isPunctuation(tokens, index, this.#run, this.#scope)) this.#endSentence();
    else this.#run.push(token);
  }

  #bracket(tokens: Token[], from: number, to: number): void {
    const inner = tokens.slice(from + 1, to);
    if (!isAside(tokens, from, to, this.#run, this.#scope)) {
      this.#run.push(...tokens.slice(from, to + 1));
      return;
    }
    const isNote = inner.every((token) => token.kind !== 'number' && token.kind !== 'sign');
    const [only, other] = inner.filter((token) => token.kind !== 'word' || roleOf(token.text) !== 'filler');
    if (!isNote) this.#remarks.push(inner);
    else if (only?.kind === 'unit') this.#takeUnit(only);
    else if (only?.kind === 'word' && !other && roleOf(only.text)) this.#roles.add(roleOf(only.text)!);
    else if (only?.kind === 'symbol' && !other && isValue(this.#run.at(-1)) && !isSign(tokens[to + 1], OPERATORS)) {
      this.#close();
      this.#endWith(only);
    }
  }

  #close(): void {
    const run = this.#run;
    this.#run = [];
    const names = isSign(run.at(-1), '=') ? run.slice(0, -1) : run;
    if (run.length > 0 && names.every(isName)) {
      (this.#open?.after ?? this.#before).push(...names);
      this.#lastNames = run;
    } else if (run.length > 0) this.#add(run);
    for (const remark of this.#remarks.splice(0)) this.clauses.push(...new Cutter(this.#scope, true).read(remark));
  }

  #add(run: Token[]): void {
    const { sides, relations } = sidesOf(run, this.#scope);
    if (this.#unit && isValue(run.at(-1)) && !run.some(({ kind }) => kind === 'unit')) sides.at(-1)!.push(this.#unit);
    // Names after a formula belong to the next one, if there is one in the same sentence.
    const open = this.#open;
    if (open && !open.roles.has('for')) this.#before.push(...open.after.splice(this.#ending));
    const before = this.#before.filter((token) => !run.includes(token));
    const continues = sides[0]!.length === 0 && '=≈'.includes(relations[0]!);
    const described = continues && this.#lastWord !== undefined && !roleOf(this.#lastWord);
    if (continues && this.#last && before.length === 0 && !described) {
      this.#last.sides.push(...sides.slice(1));
      this.#last.relations.push(...relations);
    } else {
      const skipped = Number(continues);
      this.#last = {
        sides: sides.slice(skipped),
        relations: relations.slice(skipped),
        before,
        after: [],
        roles: this.#roles,
        aside: this.#inBrackets || this.#isReason,
        described,
      };
      this.clauses.push(this.#last);
    }
    [this.#open, this.#before, this.#roles, this.#ending] = [this.#last, [], new Set(), 0];
    this.#unit = this.#lastWord = undefined;
  }

  #endSentence(): void {
    this.#close();
    [this.#open, this.#before, this.#isReason] = [undefined, [], false];
    this.#roles = new Set(this.#roles.has('or') ? ['or'] : []);
  }
}

/** The clauses of an answer, in the order written. */
export const clausesOf = (tokens: Token[], scope: Scope): Clause[] => new Cutter(scope, false).read(tokens);
