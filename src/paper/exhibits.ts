/** What a question shows besides the mechanism: its batches, its blocks, and tables to look things up in. */
import type { DrawnBlock } from './drawn.ts';
import { milliradians } from './plain-blocks.ts';
import { colourClasses } from './link-colours.ts';
import { givenDimensions } from '../core/grading/givens.ts';
import { batchValue } from '../core/questions/measure/batch-steps.ts';
import type { Language, Message } from '../i18n/language.ts';
import { authorText, listOf, NAME_MARKS, phrase } from '../i18n/phrase.ts';
import { GIVENS, TABLES } from '../i18n/questions.ts';
import { formatNumber } from '../core/notation/format.ts';
import type { Values } from '../core/notation/reading.ts';
import { decimalPlaces } from '../core/solver/exact.ts';
import type { Exact } from '../core/solver/exact.ts';
import type { Question, Study, StudyBatch, StudyBlock } from '../core/study/study.ts';
import { fitTable, normalTable } from './lookup-tables.ts';
import type { PaperQuestion, PaperTable } from './paper.ts';

const marked = (name: string): string => NAME_MARKS.join(name);

/** A batch with those that it is made of, each once. */
const lineage = (batch: StudyBatch): StudyBatch[] => [
  ...new Set([...('parts' in batch.origin ? batch.origin.parts.flatMap(({ source }) => lineage(source)) : []), batch]),
];

function batchTable(batches: StudyBatch[], study: Study, lang: Language): PaperTable {
  const word = (message: Message, values: Values = {}): string => phrase(message, values, [], { lang, study });
  const contents = (batch: StudyBatch): string => {
    const { origin } = batch;
    if (origin.kind === 'given')
      return word(TABLES.given, { mean: batchValue(batch, 'mean'), sigma: batchValue(batch, 'sigma') });
    if (origin.kind === 'measured') {
      const decimals = Math.max(...origin.values.map((value) => decimalPlaces(value) ?? 6));
      return origin.values.map((value) => formatNumber(value, lang, { decimals })).join('\u00a0; ');
    }
    const sources = origin.parts.map(
      ({ source, weight }) =>
        marked(source.name) + (origin.kind === 'mix' ? `\u00a0(${formatNumber(weight, lang)})` : ''),
    );
    return word(TABLES[origin.kind], { sources: listOf(sources, lang) });
  };
  const rows = batches.map((batch) => {
    const label = authorText(study.file.batches![batch.name]!.label, study, lang);
    return [marked(batch.name), marked(batch.of), [label, contents(batch)].filter(Boolean).join(' — ')];
  });
  return {
    caption: word(TABLES.batches),
    head: [TABLES.batch, TABLES.of, TABLES.contents].map((message) => word(message)),
    rows,
  };
}

function blockTable(block: StudyBlock, showsTilts: boolean, study: Study, lang: Language): PaperTable {
  const word = (message: Message, values: Values = {}): string =>
    phrase(message, values, [], { lang, study, marked: true });
  const figure = (value: Exact | undefined): string => (value ? formatNumber(value, lang) : '');
  const given = givenDimensions(study);
  const all = [...(block.parts ?? []), block];
  const rotation = (axis: 0 | 1) => (part: StudyBlock) =>
    figure(showsTilts && !part.parts ? part.tilt?.[axis].mul(1000) : undefined);
  const tolerance = (part: StudyBlock): string =>
    given.get(part.name)?.size.bare
      ? part.minTolerance
        ? word(GIVENS.floor, { floor: part.minTolerance })
        : ''
      : figure(part.tolerance);
  const columns: [string, (part: StudyBlock) => string][] = [
    [word(TABLES.block), ({ name }) => marked(name)],
    ['a × b', ({ a, b }) => `${figure(a)}\u00a0×\u00a0${figure(b)}`],
    [word(TABLES.parallelism), tolerance],
    ['rx', rotation(0)],
    ['ry', rotation(1)],
    [word(TABLES.flatness), ({ flatness }) => figure(showsTilts ? flatness : undefined)],
  ];
  const used = columns.filter(([, cell]) => all.some(cell));
  const labels = all.flatMap(({ name }) => {
    const label = authorText(study.file.blocks![name]!.label, study, lang);
    return label ? [`${marked(name)} — ${label}`] : [];
  });
  const stack = block.parts
    ? [
        word(TABLES.stack, {
          name: block.name,
          sources: listOf(
            block.parts.map(({ name }) => marked(name)),
            lang,
          ),
        }),
      ]
    : [];
  return {
    caption: word(TABLES.blocks),
    head: used.map(([title]) => title),
    rows: all.map((part) => used.map(([, cell]) => cell(part))),
    notes: [...labels, ...stack],
  };
}

function drawnBlocks(block: StudyBlock, showsTilts: boolean, study: Study): DrawnBlock[] {
  const classes = colourClasses(study);
  return (block.parts ?? [block]).map(({ name, a, b, tilt }) => ({
    a: a.valueOf(),
    b: b.valueOf(),
    tilt: showsTilts && tilt ? milliradians(tilt) : [0, 0],
    label: name,
    colour: classes.get(name),
  }));
}

/** The exhibits of a question. */
export function exhibitsOf(
  question: Question,
  study: Study,
  lang: Language,
): Pick<PaperQuestion, 'tables' | 'dimensions' | 'blocks'> {
  const { batch, requirement } = question;
  if (batch)
    return { tables: [batchTable(lineage(batch), study, lang)], dimensions: lineage(batch).map(({ of }) => of) };
  const block = question.block ?? requirement?.stack;
  const showsTilts = question.block !== undefined;
  if (block)
    return {
      tables: [blockTable(block, showsTilts, study, lang)],
      dimensions: [],
      blocks: drawnBlocks(block, showsTilts, study),
    };

  const lookedUp = [...study.dimensions.values()].filter(
    ({ name, size }) => size.fit && study.file.dimensions[name]?.lookup,
  );
  const tables = [
    ...(lookedUp.length > 0
      ? [
          fitTable(
            lookedUp.map(({ size }) => size),
            study,
            lang,
          ),
        ]
      : []),
    ...(question.ask === 'measure' && question.aspect === 'outside' ? [normalTable(lang)] : []),
    ...(!requirement && study.batches.size > 0 ? [batchTable([...study.batches.values()], study, lang)] : []),
  ];
  return { tables };
}
