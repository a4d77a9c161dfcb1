import type { JSX } from 'preact';
import { LinkSymbol } from '../../ui/controls/LinkSymbol.tsx';
import { formatPercent } from '../../i18n/share.ts';
import { contributionsOf } from '../../core/solver/contributions.ts';
import type { ViewProps } from './view-props.ts';

/** What each link takes of the width, the largest first. A fixed link is hatched. */
export function Contributions({ solved: { requirement }, study, colours, lang }: ViewProps): JSX.Element {
  const shares = contributionsOf(requirement.links, requirement.method).sort((a, b) => b.share - a.share);
  const largest = shares[0]!.share || 1;
  return (
    <ul class="wb-shares">
      {shares.map(({ links, share }) => (
        <li>
          <span>
            {links.map((name, index) => (
              <>
                {index > 0 && ' + '}
                <LinkSymbol name={name} lang={lang} colour={colours.get(name)} />
              </>
            ))}
          </span>
          <span
            class={`wb-bar ${colours.get(links[0]!)}${links.every((name) => study.dimensions.get(name)?.fixed) ? ' fixed' : ''}`}
            style={{ width: `${(100 * share) / largest}%` }}
          />
          <span>{formatPercent(share, lang, 1)}</span>
        </li>
      ))}
    </ul>
  );
}
