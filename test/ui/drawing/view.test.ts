import { readFileSync } from 'node:fs';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { ContactGraph } from '../../../src/ui/drawing/ContactGraph.tsx';
import { MechanismView } from '../../../src/ui/drawing/MechanismView.tsx';
import type { MechanismViewProps } from '../../../src/ui/drawing/types.ts';
import { CASES, withoutOutlines } from './bank.ts';

const { mechanism, condition, links } = CASES.find(({ title }) => title === 'roller, a')!;
const view = (props: Partial<MechanismViewProps>): string =>
  render(h(MechanismView, { mechanism, lang: 'en', conditions: [condition], ...props }));
const viewBox = (props: Partial<MechanismViewProps>): string => /viewBox="(.*?)"/.exec(view(props))![1]!;
const all = (html: string, pattern: RegExp): string[] => [...html.matchAll(pattern)].map((match) => match[1]!);

test.each(CASES)('$title draws every arrow, with no id and no missing number', (one) => {
  for (const drawn of [one.mechanism, withoutOutlines(one.mechanism)]) {
    const html = view({ mechanism: drawn, conditions: [one.condition], links: one.links, showContacts: true });
    expect(all(html, /data-arrow="(.*?)"/g)).toEqual([one.condition, ...one.links].map(({ name }) => name));
    expect(html).not.toMatch(/NaN|Infinity|undefined| id=/);
  }
});

test('the frame stays put while a chain is traced or a size moves', () => {
  const empty = viewBox({ reserveRows: 4 });
  expect(viewBox({ reserveRows: 4, links: links.slice(0, 2) })).toBe(empty);
  expect(viewBox({ links, stretches: [{ from: '3.left', to: '3.right', by: 5 }] })).toBe(empty);
});

test('a roller 5 wider overlaps the clevis, whose gap is 3, and one 2 wider does not', () => {
  const wider = (by: number): string => view({ stretches: [{ from: '3.left', to: '3.right', by }] });
  expect(wider(5)).toContain('d-overlap');
  expect(wider(2)).not.toContain('d-overlap');
});

test('picking offers all 19 faces by name, and marks the other faces of the selected part', () => {
  const html = view({ picking: { axis: 'horizontal', selected: '3.left', onPick: () => {} } });
  expect(all(html, /(role="button")/g)).toHaveLength(19);
  expect(html).toContain('aria-label="Roller 3, left face of the hub" aria-pressed="true"');
  expect(all(html, /d-sibling" data-face="(.*?)"/g)).toEqual(['3.rim-left', '3.rim-right', '3.right']);
});

test('a wrong trace is drawn as given, except a link to a face that does not exist', () => {
  const wrong = [
    { name: 'x', from: '2.left', to: '5.end', faulty: true },
    { name: 'y', from: '2.left', to: '9.left' },
  ];
  expect(all(view({ links: wrong }), /data-arrow="(.*?)"/g)).toEqual(['Ja', 'x']);
});

test('the contact graph lights a chain one part at a time', () => {
  const lit = (step: number): string[] =>
    all(render(h(ContactGraph, { mechanism, lang: 'en', condition, chain: links, step })), /d-lit" data-part="(.*?)"/g);
  expect([lit(0), lit(2), lit(4)]).toEqual([[], ['3', '4'], ['1', '2', '3', '4']]);
});

test('each of the twelve colours has a WCAG contrast of 4.5 on its background', () => {
  const luminance = (hex: string): number =>
    [0.2126, 0.7152, 0.0722].reduce((total, weight, i) => {
      const value = parseInt(hex.slice(2 * i, 2 * i + 2), 16) / 255;
      return total + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const css = readFileSync(new URL('../../../src/ui/drawing/drawing.css', import.meta.url), 'utf8');
  const colours = all(css, /--link-\d+: #(\w{6})/g).map(luminance);
  expect(colours).toHaveLength(24);
  for (const light of colours.slice(0, 12)) expect(luminance('ffffff') / light).toBeGreaterThan(4.5);
  for (const dark of colours.slice(12)) expect(dark / luminance('14181f')).toBeGreaterThan(4.5);
});
