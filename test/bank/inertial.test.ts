/** What the statements of these exercises say must hold on every variant. */
import { expect, test } from 'vitest';
import { judgeBatch } from '../../src/core/solver/batch.ts';
import { stackParallelism } from '../../src/core/solver/form-defect.ts';
import { solve } from '../../src/core/solver/solve.ts';
import { exercise, SEEDS } from './bank.ts';

const variantsOf = (id) => SEEDS.map(exercise(id));
const verdict = ({ batches }, name) => judgeBatch(batches.get(name), batches.get(name).maxInertia);

test('the second supplier has a good machine and a bad setting', () => {
  for (const study of variantsOf('two-suppliers-one-bin')) {
    expect([verdict(study, 'L2').conforms, verdict(study, 'L2').cp > 1]).toEqual([false, true]);
  }
});

test('three conforming batches make pumps that do not conform, and are too tight', () => {
  for (const study of variantsOf('pump-deliveries')) {
    expect(['L1', 'L2', 'L3', 'L4'].map((name) => verdict(study, name).conforms)).toEqual([true, true, true, false]);
    expect(study.batches.get('L4').offset.valueOf()).toBeLessThan(0);
  }
});

test('the trial run is accepted on some variants and refused on others', () => {
  expect(new Set(variantsOf('spacers-measured').map((study) => verdict(study, 'L1').conforms)).size).toBe(2);
});

test('the twisted block makes the stack worse', () => {
  for (const { blocks } of variantsOf('packing-blocks')) {
    const { withForm, withoutForm } = stackParallelism(blocks.get('S2').parts);
    expect(withForm.gt(withoutForm)).toBe(true);
  }
});

test('a third each never holds the table', () => {
  for (const { requirements } of variantsOf('optical-table-stack'))
    expect(solve(requirements.get('S1')).met).toBe(false);
});
