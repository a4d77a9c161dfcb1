import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';

const files = (lang: string) =>
  readdirSync(`content/${lang}`, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.mdx'))
    .sort();
const read = (lang: string, file: string) => readFileSync(`content/${lang}/${file}`, 'utf8');
const place = (lang: string, file: string) => parse(read(lang, file).split(/^---$/m)[1] ?? '').lesson;
const lessons = files('fr').filter((file) => file.startsWith('lessons'));

test('French and English have the same files', () => {
  expect(files('fr')).toContain('index.mdx');
  expect(files('en')).toEqual(files('fr'));
});

test('no two lessons claim the same place', () => {
  const places = lessons.map((file) => place('fr', file)).map(({ part, order }) => `${part} ${order}`);
  expect(places).toEqual([...new Set(places)]);
});

test.each(['fr', 'en'])('no page in %s puts a condition in a subscript, where the exercises write IT J', (lang) => {
  const subscripted = /(?:\{IT\}|\\sigma|\\delta|\b[Im])_\{?[JCabc]\b/g;
  expect(files(lang).flatMap((file) => read(lang, file).match(subscripted) ?? [])).toEqual([]);
});

describe.each(lessons)('%s', (file) => {
  test('has the same place in both languages', () => {
    expect(place('en', file)).toEqual(place('fr', file));
  });

  test('has the same figures and questions in both languages', () => {
    const blocks = (lang: string) => read(lang, file).match(/<(Figure|Predict|QuickCheck|Choice( correct)?)\b/g);
    expect(blocks('en')).toEqual(blocks('fr'));
  });

  test.each(['fr', 'en'])('names no lesson by its number in %s', (lang) => {
    expect(read(lang, file)).not.toMatch(/(leçon|lesson)s?\s\d/i);
  });
});
