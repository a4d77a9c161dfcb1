import type { JSX } from 'preact';
import { ACCOUNT } from '../../i18n/teach.ts';
import { usePortal } from '../shared/portal.ts';

/** What a teacher does here, in three steps. */
export function HowItWorks(): JSX.Element {
  const { word } = usePortal();
  return (
    <ol class="how-it-works">
      {([1, 2, 3] as const).map((step) => (
        <li>
          <strong>{word(ACCOUNT[`step${step}`])}</strong> {word(ACCOUNT[`step${step}Text`])}
        </li>
      ))}
    </ol>
  );
}
