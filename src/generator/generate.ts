/**
 * An exercise from a seed and a number of links. Addresses and saved work hold only those two, so what a seed gives
 * must never change: a new kind of mechanism needs a parameter of its own.
 */
import { CONDITIONS, FACE_NAMES, MACHINES, PART_NAMES, WORDING } from '../i18n/generator.ts';
import { say } from '../i18n/language.ts';
import type { Language, Message } from '../i18n/language.ts';
import { formatNumber } from '../core/notation/format.ts';
import { ratio } from '../core/solver/exact.ts';
import type { DimensionEntry } from '../core/study/schema/dimension.ts';
import type { StudyFile } from '../core/study/schema/study.ts';
import { canonicalSeed } from '../core/study/seed.ts';
import { LENGTHS } from './draw.ts';
import { findChain, layOut } from './find-chain.ts';
import type { FoundChain } from './find-chain.ts';
import type { FaceName, Layout, PartKind } from './layout.ts';
import { facesOfPiece, shownName, toMechanism } from './to-mechanism.ts';
import { floorOf, GAPS, tolerancingOf } from './tolerancing.ts';
import type { Tolerancing } from './tolerancing.ts';

/** What a part's overall size is called, when not its width. */
const OVERALL: Partial<Record<PartKind, Message>> = {
  frame: WORDING.thickness,
  shim: WORDING.thickness,
  washer: WORDING.thickness,
  thrustWasher: WORDING.thickness,
  circlip: WORDING.thickness,
  spacer: WORDING.length,
  sleeve: WORDING.length,
  bush: WORDING.length,
};

const inBoth = (write: (lang: Language) => string): Message => ({ fr: write('fr'), en: write('en') });
const millimetres = (micrometres: number): number => micrometres / 1000;
const signed = (micrometres: number): string => `${micrometres > 0 ? '+' : ''}${millimetres(micrometres)}`;

/** A size for every part that has faces, or the table of data would give the chain away. */
function dimensionsOf({ layout, view, links }: FoundChain, real: Layout, { deviations, unknown }: Tolerancing) {
  const entries = layout.pieces.flatMap((piece, rank): [number, DimensionEntry][] => {
    if (piece.hosts) return [];
    const link = links.find((candidate) => candidate.piece === piece);
    const all = facesOfPiece(real.pieces[rank]!).map(([face, at]) => ({ face: shownName(face, view), at }));
    const ends = link
      ? all.filter(({ face }) => [link.from, link.to].includes(`${link.part}.${face}`))
      : all.slice(0, 2);
    const [from, to] = ends.sort((a, b) => (view.mirrored ? b.at - a.at : a.at - b.at));
    const nominal = millimetres(Math.round(1000 * Math.abs(to!.at - from!.at)));
    const [upper, lower] = deviations.get(piece)!;
    const isWidth = from!.face === 'left' && to!.face === 'right';
    const pattern =
      piece.kind === 'flangedBush'
        ? WORDING.flange
        : isWidth
          ? (OVERALL[piece.kind] ?? WORDING.width)
          : WORDING.between;
    const faceName = (face: FaceName, lang: Language): string => FACE_NAMES[face][lang];
    const entry = {
      size: `${nominal} ${upper === -lower ? `±${millimetres(upper)}` : `${signed(upper)}/${signed(lower)}`}`,
      label: inBoth((lang) =>
        say(pattern, lang, {
          part: PART_NAMES[piece.kind][lang],
          from: faceName(from!.face, lang),
          to: faceName(to!.face, lang),
        }),
      ),
      ...(piece.catalogue ? { fixed: true } : !unknown && { minTolerance: millimetres(floorOf(piece)) }),
    };
    return [[Number(view.numbers[rank]), entry]];
  });
  return Object.fromEntries(entries.sort(([a], [b]) => a - b).map(([number, entry]) => [`a${number}`, entry]));
}

function statementOf({ layout, view, kind }: FoundChain, { min, max }: Tolerancing): Message {
  return inBoth((lang) => {
    const values = {
      min: formatNumber(ratio(min, 1000), lang),
      max: formatNumber(ratio(max, 1000), lang),
      side: say(view.mirrored ? WORDING.right : WORDING.left, lang),
    };
    const [machine, purpose, draft] = [MACHINES[layout.machine].statement, CONDITIONS[kind].purpose, WORDING.draft].map(
      (message) => say(message, lang, values),
    );
    return `${machine} ${purpose}\n\n${draft}`;
  });
}

function questionsOf({ layout: { dice }, links }: FoundChain, { unknown }: Tolerancing): StudyFile['questions'] {
  const [first, second] = dice.shuffle('limits', ['max', 'min']);
  const name = `a${links.find(({ piece }) => piece === unknown)?.part}`;
  return {
    chain: { ask: 'trace', of: 'Ja', points: 3 },
    equation: { ask: 'equation', of: 'Ja' },
    limit: { ask: 'equation', of: `Ja ${first}` },
    [first!]: { ask: 'value', of: `Ja ${first}` },
    [second!]: { ask: 'value', of: `Ja ${second}` },
    ...(unknown
      ? {
          unknown: {
            ask: 'dimension',
            of: 'Ja',
            unknown: name,
            points: 3,
            prompt: inBoth((lang) => say(WORDING.unknown, lang, { name })),
          },
        }
      : { share: { ask: 'allocation', of: 'Ja', points: 3, prompt: WORDING.share } }),
  };
}

/** The exercise of a seed, as a file of format 1 whose chain has `length` links. */
export function generateExercise(seed: string | number, length: number): StudyFile {
  if (!LENGTHS.includes(length)) throw new RangeError(`A chain has from 2 to 10 links, not ${length}.`);
  const chain = findChain(canonicalSeed(seed), length);
  const { layout, view, kind, span, links } = chain;
  const task = layout.dice.pick('task', ['allocation', 'dimension'] as const);
  const tolerancing = tolerancingOf(layout.pieces, links, kind, task, layout.dice);
  const real = layOut(layout.machine, layout.dice, {
    gap: (other) => millimetres(other === kind ? tolerancing.nominal : GAPS[other].usual),
    thin: (width) => width,
  });
  return {
    format: 1,
    title: CONDITIONS[kind].label,
    statement: statementOf(chain, tolerancing),
    mechanism: toMechanism(layout, view),
    dimensions: dimensionsOf(chain, real, tolerancing),
    requirements: {
      Ja: {
        label: CONDITIONS[kind].label,
        ...span,
        links: Object.fromEntries(view.numbers.map((number) => [number, `a${number}`])),
        min: millimetres(tolerancing.min),
        max: millimetres(tolerancing.max),
      },
    },
    questions: questionsOf(chain, tolerancing),
  };
}
