import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { say } from '../../../i18n/language.ts';
import { PARTS_MOVED } from '../../../i18n/worst-case.ts';
import { midOf } from '../../../core/solver/chain.ts';
import { Calculator } from '../common/Calculator.tsx';
import { BeltDrawing } from './BeltDrawing.tsx';
import { LiveSum } from './LiveSum.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { ChainProps } from '../props/shown-chain.ts';
import { PartSliders, sizeIn, type Parts } from './PartSliders.tsx';

/** A chain with a diameter in it: that slider moves the gap half as far as the others. */
export function BeltGuard({ chain: packed, lang }: ChainProps): JSX.Element {
  const chain = useUnpacked(packed);
  const [parts, setParts] = useState<Parts>({});
  const sizeOf = sizeIn(parts);
  return (
    <Calculator name="belt-guard">
      <div class="beside">
        <BeltDrawing
          description={say(PARTS_MOVED.guard, lang)}
          condition={chain.name}
          links={chain.links}
          offsets={chain.links.map((link) => sizeOf(link).sub(midOf(link.size)).valueOf())}
        />
        <div>
          <PartSliders chain={chain} lang={lang} parts={parts} step={0.02} onChange={setParts} />
        </div>
      </div>
      <div role="status">
        <LiveSum chain={chain} lang={lang} valueOf={sizeOf} />
      </div>
    </Calculator>
  );
}
