import { expect, it } from 'vitest';
import { compareMethods } from '../../../src/core/solver/compare-methods.ts';
import { design } from './allocation/designs.ts';

const five = (size, limits) =>
  design({ a: size, b: size, c: size, d: size, e: size }, { X: { chain: 'a + b + c + d + e', ...limits } })[0];
const column = (rows, valueOf) => rows.map((row) => Number(valueOf(row).valueOf().toFixed(3)));

it('gives the equal tolerances of Anselmetti and Radouani for five links and IT = 0.12', () => {
  const rows = compareMethods(five('10', { min: 49.94, max: 50.06 })).slice(0, 6);
  // The fourth row is Bender's, which is not in their table: its 1.5 is the p/q of the row before.
  expect(column(rows, ({ equalShare }) => equalShare)).toEqual([0.024, 0.031, 0.036, 0.036, 0.045, 0.054]);
});

it('gives each method its own width and verdict', () => {
  const rows = compareMethods(five('10 ±0.05', { min: 49.85, max: 50.15 })).slice(0, 6);
  // 5t, then √5·t times √3, 3/2, 1.5, 6/5.07 and 1.
  expect(column(rows, ({ solution }) => solution.tolerance)).toEqual([0.5, 0.387, 0.335, 0.335, 0.265, 0.224]);
  expect(rows.map(({ solution }) => solution.met)).toEqual([false, false, false, false, true, true]);
});

it('offers only the inertial hypotheses to a chain of inertias', () => {
  const rows = compareMethods(five('10 (0.05)', { method: 'inertial', min: 49.5, max: 50.5 }));
  expect(column(rows, ({ equalShare }) => equalShare)).toEqual([0.033, 0.043, 0.06, 0.075]);
});
