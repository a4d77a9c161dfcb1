import { describe, expect, it } from 'vitest';
import { autosave } from '../../src/workbench/state/autosave.ts';
import { byPart, designOf, extended, fileOf, nameFault, patched, renamed } from '../../src/workbench/state/design.ts';
import { evaluate } from '../../src/workbench/state/evaluate.ts';
import { blankDesign, exampleDesign } from '../../src/workbench/state/example.ts';
import { historyOf, recorded, redone, undone } from '../../src/ui/undo.ts';
import { fragmentOf, restoredFromFragment } from '../../src/workbench/state/stored-design.ts';

const idOf = (design, name) => design.dimensions.find((item) => item.name === name).id;
const withSize = (design, name, size) => patched(design, 'dimensions', idOf(design, name), { size });
const margins = ({ requirements }) =>
  requirements.map((each) => (each.kind === 'solved' ? +each.solution.margin : each.kind));
const FILE = { format: 1, dimensions: { a: { size: '20 ±0,1' } }, requirements: { J: { chain: 'a', max: '20,3' } } };

describe('evaluation', () => {
  it.each(['fr', 'en'])('gives the example in %s the margins worked out by hand', (lang) => {
    // Ja: 0.15 − √(3 × 0.1² + 0.06² + 2 × 0.12²)/2. Jb: 0.1 − 0.26/2. Jc: 0.44 − 0.24/2 − 0.3.
    expect(margins(evaluate(exampleDesign(lang)))).toEqual([expect.closeTo(0.0251, 4), -0.03, 0.02]);
  });

  it('keeps a half-typed size to the requirements that use it', () => {
    const evaluation = evaluate(withSize(exampleDesign('en'), 'G', '25 ±'));
    expect(margins(evaluation).slice(1)).toEqual(['waiting', 0.02]);
    expect(evaluation.dimensions.flatMap(({ fault }) => fault?.code ?? [])).toEqual(['not-a-size']);
  });

  it('solves again only the requirements that an edit touches, and all of them for another unit', () => {
    const design = exampleDesign('en');
    const earlier = { design, evaluation: evaluate(design) };
    const kept = (next) =>
      evaluate(next, earlier).requirements.map((each, index) => each === earlier.evaluation.requirements[index]);
    expect(margins(evaluate(withSize(design, 'G', '25 ±0.02'), earlier))[1]).toBe(0);
    expect(kept(withSize(design, 'G', '25 ±0.02'))).toEqual([true, false, true]);
    expect(kept({ ...design, rest: { ...design.rest, unit: 'in' } })).toEqual([false, false, false]);
  });
});

describe('editing', () => {
  it('renames a dimension in the chains, however they spell it, and no other', () => {
    const dimensions = { A1: { size: '1' }, A12: { size: '2' } };
    const design = designOf({ format: 1, dimensions, requirements: { J: { chain: 'A12 - 2a1 + A_1/2' } } });
    expect(renamed(design, idOf(design, 'A1'), 'B').requirements[0].entry.chain).toBe('A12 - 2B + B/2');
  });

  it('refuses a name that is taken or is not one, and gives a new row a free name', () => {
    const design = exampleDesign('en');
    const codes = ['H_1', 'Ja', '2G', 'G'].map((name) => nameFault(design, idOf(design, 'G'), name)?.code);
    expect(codes).toEqual(['name-taken', 'name-taken', 'bad-name', undefined]);
    expect(extended(blankDesign(), 'dimensions').dimensions.at(-1).name).toBe('A3');
  });

  it('gathers the dimensions of a part where it first comes', () => {
    const dimensions = { a: { part: '1' }, b: {}, c: { part: '2' }, d: { part: '1' }, e: {} };
    expect(byPart(designOf({ dimensions, requirements: {} }).dimensions).map(({ name }) => name)).toEqual([...'adbce']);
  });

  it('undoes the keystrokes of one cell together, and redoes them', () => {
    const typed = [
      ['a', 'x'],
      ['ab', 'x'],
      ['ab!', 'y'],
    ].reduce((last, [text, key]) => recorded(last, text, key), historyOf(''));
    expect([undone(typed), undone(undone(typed)), redone(undone(typed))].map(({ present }) => present)).toEqual([
      'ab',
      '',
      'ab!',
    ]);
  });
});

describe('a share link', () => {
  it('carries the design, half-typed cells and all', () => {
    const design = withSize(exampleDesign('fr'), 'G', '25 ±');
    expect(fileOf(restoredFromFragment(fragmentOf(design)))).toEqual(fileOf(design));
  });

  it('of version 1 still opens', () => {
    expect(
      fileOf(
        restoredFromFragment(
          '#v1=HYu7DYAwDAVXQa92wafLCGxhgRGWSBAJIATyUKzAZChprrh378EpMeka4BrCpIvAPZjW6HkvalQvIQcpD5yR9BY4tHX1vTU1MCNE2Q6N4iXsJewzhpk1wIFB8HyVD3UwM_sB',
        ),
      ),
    ).toEqual(FILE);
  });

  it('is told from an anchor, from a cut link and from a newer one', () => {
    const cut = fragmentOf(exampleDesign('en')).slice(0, 200);
    expect(['#analysis', cut, '#v1=%', '#v2=abc'].map(restoredFromFragment)).toEqual([
      undefined,
      'damaged',
      'damaged',
      'newer',
    ]);
  });
});

describe('autosave', () => {
  function stored(text) {
    const items = new Map(text === undefined ? [] : [['maillon.workbench', text]]);
    const storage = {
      getItem: (key) => items.get(key) ?? null,
      setItem: items.set.bind(items),
      removeItem: items.delete.bind(items),
    };
    return { items, store: autosave(() => storage) };
  }

  it('reads version 1', () => {
    expect(fileOf(stored(JSON.stringify({ version: 1, file: FILE })).store.load())).toEqual(FILE);
  });

  it('sets aside the design that another replaces, but not for a mere starting point', () => {
    const { store } = stored(JSON.stringify({ version: 1, file: FILE }));
    store.save(exampleDesign('en'), true);
    store.save(blankDesign(), true);
    expect(fileOf(store.previous())).toEqual(FILE);
  });

  it('leaves a newer version alone', () => {
    const { items, store } = stored('{"version":2}');
    expect([store.load(), store.save(blankDesign(), false), [...items.values()]]).toEqual([
      'save-newer',
      false,
      ['{"version":2}'],
    ]);
  });

  it('keeps damaged text under another key', () => {
    const { items, store } = stored('{"version":1,');
    expect([store.load(), store.save(blankDesign(), false)]).toEqual(['save-damaged', true]);
    expect(items.get('maillon.workbench.damaged')).toBe('{"version":1,');
  });

  it('says when storage is blocked', () => {
    const store = autosave(() => {
      throw new DOMException('denied', 'SecurityError');
    });
    expect([store.load(), store.save(blankDesign(), false)]).toEqual(['unsaved', false]);
  });
});
