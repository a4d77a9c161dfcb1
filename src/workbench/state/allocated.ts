/** An allocation written into the cells of a design. */
import type { Language } from '../../i18n/language.ts';
import { formatSize } from '../../core/notation/format.ts';
import type { Share } from '../../core/solver/allocation/allocate.ts';
import { ratio, roundTo } from '../../core/solver/exact.ts';
import type { Design } from './design.ts';

const LAST_DIGIT = ratio(1, 1_000_000_000);

/** The size of a share as text. Digits that never end, as in a converted unit, are cut on the safe side. */
export function shareText({ size }: Share, lang: Language): string {
  const [upper, lower] = [roundTo(size.upper, LAST_DIGIT, 'down'), roundTo(size.lower, LAST_DIGIT, 'up')];
  const inertia = size.inertia && roundTo(size.inertia, LAST_DIGIT, 'down');
  return formatSize({ ...size, upper, lower, inertia }, lang).replace('\u00a0', ' ');
}

/** The design with the sizes of these shares. */
export function allocated(design: Design, shares: ReadonlyMap<string, Share>, lang: Language): Design {
  const dimensions = design.dimensions.map((item) => {
    const share = shares.get(item.name);
    return share ? { ...item, entry: { ...item.entry, size: shareText(share, lang) } } : item;
  });
  return { ...design, dimensions };
}
