/** What the lesson on fits prints and draws. */
import { micrometreText } from '../../../core/notation/micrometres.ts';
import type { LessonStudy } from '../../blocks/study.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import type { Span } from '../../../core/solver/mechanism.ts';
import { routed } from '../props/routed.ts';

/** A subject of a study, or any length, in micrometres. */
export const micrometres = (lesson: LessonStudy, subject: string | Exact): string =>
  micrometreText(typeof subject === 'string' ? lesson.exact(subject) : subject, lesson.lang);

/** Each fit of a study as its drawing writes it, across the hole and the smallest first: `Ø20 H8/f7`, or `Ø20`. */
export function fitDimensions({ study, lang }: LessonStudy, withClasses = true): (Span & { note: string })[] {
  const fits = [...study.requirements.keys()].map((name) => {
    const { steps } = routed(study, name);
    const [hole, shaft] = steps.toSorted((a, b) => b.sign - a.sign);
    const [bore, journal] = [hole, shaft].map((step) => study.dimensions.get(step!.name)!.size);
    const classes = withClasses ? ` ${bore!.fit}/${journal!.fit}` : '';
    return {
      from: hole!.from,
      to: hole!.to,
      size: bore!.nominal,
      note: `Ø${formatNumber(bore!.nominal, lang)}${classes}`,
    };
  });
  return fits.sort((a, b) => a.size.compare(b.size));
}
