import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ALLOCATION, wordFailure, wordOffCentre } from '../i18n/allocation.ts';
import { say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { phrase } from '../i18n/phrase.ts';
import { ROUNDINGS, RULES, WORKBENCH } from '../i18n/workbench.ts';
import { allocate } from '../core/solver/allocation/allocate.ts';
import type { AllocationOptions, Share } from '../core/solver/allocation/allocate.ts';
import { toleranceOf } from '../core/solver/chain.ts';
import type { Dimension } from '../core/solver/chain.ts';
import { gradeName } from '../core/solver/iso286/grades.ts';
import { figure } from './analysis/figures.ts';
import { Table } from './analysis/Table.tsx';
import { optionsOf, SelectField } from '../ui/fields/fields.tsx';
import type { Remark } from './exchange/use-exchange.ts';
import { allocated, shareText } from './state/allocated.ts';
import type { Design, Edit } from './state/design.ts';
import type { Evaluation } from './state/evaluate.ts';

interface Props {
  design: Design;
  evaluation: Evaluation;
  lang: Language;
  edit: Edit;
}

interface Outcome {
  /** The design that the message is about. */
  design: Design;
  remarks: Remark[];
  rows: string[][];
}

function rowOf({ name, size }: Dimension, share: Share, lang: Language): string[] {
  const before = size.inertia ? `I = ${figure(size.inertia, lang)}` : size.bare ? '–' : figure(toleranceOf(size), lang);
  const grade = share.grade === undefined ? '' : ` (IT${gradeName(share.grade)})`;
  return [
    name,
    before,
    (share.kind === 'inertia' ? 'I = ' : '') + figure(share.value, lang) + grade,
    share.atFloor ? say(ALLOCATION.atFloor, lang, { name: share.limitedBy }) : share.limitedBy,
    shareText(share, lang),
  ];
}

function outcomeOf({ design, evaluation, lang }: Props, options: AllocationOptions): Outcome {
  const { study } = evaluation;
  const wording = { lang, study };
  const refusal = (...texts: string[]): Outcome => ({
    design,
    rows: [],
    remarks: texts.map((text) => ({ tone: 'bad', text })),
  });
  // Allocation waits until every requirement can be read, or it could give tolerances that break the unread one.
  const unread = design.requirements.filter((_, index) =>
    ['faulty', 'waiting'].includes(evaluation.requirements[index]!.kind),
  );
  if (unread.length > 0)
    return refusal(
      phrase(
        WORKBENCH.mendFirst,
        {},
        unread.map(({ name }) => name),
        wording,
      ),
    );
  const requirements = [...study.requirements.values()];
  if (!requirements.some(({ min, max }) => min ?? max)) return refusal(say(ALLOCATION.noLimit, lang));

  const allocation = allocate(requirements, { ...options, inches: study.unit === 'in' });
  const remarks = allocation.offCentre.map((found): Remark => ({
    tone: 'partial',
    text: wordOffCentre(found, wording),
  }));
  if (allocation.kind === 'impossible') {
    const refused = refusal(...allocation.failures.map((failure) => wordFailure(failure, wording)));
    return { ...refused, remarks: [...refused.remarks, ...remarks] };
  }

  const { shares } = allocation;
  const free = [...study.dimensions.values()].filter(({ fixed }) => !fixed);
  if (free.length === 0) return refusal(say(ALLOCATION.nothingFree, lang));
  const unlimited = free.map(({ name }) => name).filter((name) => !shares.has(name));
  if (unlimited.length > 0)
    remarks.push({ tone: 'partial', text: phrase(ALLOCATION.unlimited, {}, unlimited, wording) });
  if (shares.size === 0) return { design, remarks, rows: [] };
  return {
    design: allocated(design, shares, lang),
    remarks: [{ tone: 'good', text: phrase(WORKBENCH.allocated, { count: shares.size }, [], wording) }, ...remarks],
    rows: free.flatMap((dimension) =>
      shares.has(dimension.name) ? [rowOf(dimension, shares.get(dimension.name)!, lang)] : [],
    ),
  };
}

/** One click shares out the tolerances, writes them into the cells, and says what limits each. */
export function AllocationPanel(props: Props): JSX.Element {
  const { design, evaluation, lang, edit } = props;
  const [by, setBy] = useState<keyof typeof RULES>('equal');
  const [round, setRound] = useState<keyof typeof ROUNDINGS>('micrometre');
  const [last, setLast] = useState<Outcome>();
  const outcome = last?.design === design ? last : undefined;
  const run = (): void => {
    const next = outcomeOf(props, { by, round });
    edit(() => next.design);
    setLast(next);
  };
  const roundings = optionsOf(ROUNDINGS, lang);
  if (evaluation.study.unit === 'in') roundings.micrometre = say(WORKBENCH.tenThousandth, lang);
  const header = [ALLOCATION.dimension, WORKBENCH.before, WORKBENCH.after, ALLOCATION.limitedBy, ALLOCATION.size];
  return (
    <section aria-labelledby="allocation">
      <h2 id="allocation">{say(WORKBENCH.allocation, lang)}</h2>
      <p class="hint">{say(WORKBENCH.allocationHint, lang)}</p>
      <div class="wb-allocate">
        <SelectField label={say(WORKBENCH.rule, lang)} value={by} options={optionsOf(RULES, lang)} onChoose={setBy} />
        <SelectField label={say(WORKBENCH.rounding, lang)} value={round} options={roundings} onChoose={setRound} />
        <button type="button" class="button primary" onClick={run}>
          {say(WORKBENCH.allocate, lang)}
        </button>
      </div>
      <div class="wb-remarks" role="status">
        {outcome?.remarks.map(({ tone, text }) => (
          <p class={`status ${tone}`}>{text}</p>
        ))}
      </div>
      {outcome && outcome.rows.length > 0 && (
        <Table
          label={say(WORKBENCH.allocatedTable, lang)}
          header={header.map((text) => say(text, lang))}
          rows={outcome.rows}
        />
      )}
    </section>
  );
}
