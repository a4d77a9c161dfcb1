import type { ComponentChildren, FunctionComponent, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { HEADERS, WORKBENCH } from '../../i18n/workbench.ts';
import { byPart, extended } from '../state/design.ts';
import type { Design, Section } from '../state/design.ts';
import type { Evaluation } from '../state/evaluate.ts';
import type { DesignActions } from '../state/use-design.ts';
import { DimensionRow } from './DimensionRow.tsx';
import { RequirementRow } from './RequirementRow.tsx';

interface Props {
  design: Design;
  evaluation: Evaluation;
  colours: ReadonlyMap<string, string>;
  lang: Language;
  actions: DesignActions;
}

/** Draws a row again only when one of its props is another object. */
function Kept<P extends object>({ row: Row, props }: { row: FunctionComponent<P>; props: P }): JSX.Element {
  return useMemo(() => <Row {...props} />, Object.values(props));
}

function Rows(
  props: Props & { section: Section; extra?: ComponentChildren; children: ComponentChildren },
): JSX.Element {
  const { section, lang, actions } = props;
  const [list, isAdding] = [useRef<HTMLDivElement>(null), useRef(false)];
  useLayoutEffect(() => {
    if (isAdding.current) list.current?.lastElementChild?.querySelector('input')?.focus();
    isAdding.current = false;
  });
  const add = (): void => {
    isAdding.current = true;
    actions.edit((design) => extended(design, section));
  };
  return (
    <section aria-labelledby={section}>
      <h2 id={section}>{say(WORKBENCH[section], lang)}</h2>
      <p class="hint">{say(WORKBENCH[`${section}Hint`], lang)}</p>
      <div class={`wb-rows wb-${section}`} ref={list}>
        {props.children}
      </div>
      <div class="button-row">
        <button type="button" class="button wb-add" onClick={add}>
          {say(WORKBENCH[`${section}Add`], lang)}
        </button>
        {props.extra}
      </div>
    </section>
  );
}

/** The dimensions and the requirements, as rows to edit. */
export function DesignRows(props: Props): JSX.Element {
  const { design, evaluation, colours, lang, actions } = props;
  const shared = { lang, actions, unit: evaluation.study.unit };
  const isGrouped = byPart(design.dimensions).every((item, index) => item === design.dimensions[index]);
  const group = (): void => actions.edit((last) => ({ ...last, dimensions: byPart(last.dimensions) }));
  return (
    <>
      <Rows
        {...props}
        section="dimensions"
        extra={
          !isGrouped && (
            <button type="button" class="button quiet" onClick={group}>
              {say(WORKBENCH.groupByPart, lang)}
            </button>
          )
        }
      >
        <div class="wb-head wb-dimension" aria-hidden="true">
          <span class="wb-name">{say(HEADERS.name, lang)}</span>
          <span class="wb-size">{`${say(HEADERS.size, lang)} (${shared.unit})`}</span>
          <span class="wb-read">{say(WORKBENCH.limits, lang)}</span>
          {(['part', 'label', 'fixed'] as const).map((key) => (
            <span class={`wb-${key}`}>{say(HEADERS[key], lang)}</span>
          ))}
        </div>
        {design.dimensions.map((item, index) => {
          const { part } = item.entry;
          const continues = part !== undefined && part === design.dimensions[index - 1]?.entry.part;
          const own = { item, outcome: evaluation.dimensions[index]!, colour: colours.get(item.name), continues };
          return <Kept key={item.id} row={DimensionRow} props={{ ...shared, ...own }} />;
        })}
      </Rows>
      <Rows {...props} section="requirements">
        {design.requirements.map((item, index) => (
          <Kept
            key={item.id}
            row={RequirementRow}
            props={{ ...shared, item, outcome: evaluation.requirements[index]! }}
          />
        ))}
      </Rows>
    </>
  );
}
