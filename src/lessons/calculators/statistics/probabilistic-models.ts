import { say, type Language } from '../../../i18n/language.ts';
import { SHAPES } from '../../../i18n/statistics.ts';
import type { Model } from '../../../core/solver/chain.ts';
import { ratio } from '../../../core/solver/exact.ts';

/** The three usual probabilistic models, from the most cautious to the boldest. */
export function probabilisticModels(lang: Language): { model: Model; label: string }[] {
  return [
    { model: { kind: 'uniform' }, label: say(SHAPES.uniform, lang) },
    ...[2, 3].map((q) => ({
      model: { kind: 'centred' as const, q: ratio(q) },
      label: say(SHAPES.centred, lang, { q }),
    })),
  ];
}
