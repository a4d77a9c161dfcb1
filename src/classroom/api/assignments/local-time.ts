/** Wall-clock times in a class's time zone, written `2027-03-28T18:00`. */
import { Temporal } from '@js-temporal/polyfill';
import { Refusal } from '../refusal.ts';

/** Whether this is the name of a time zone. */
export function isTimeZone(timeZone: string): boolean {
  try {
    return (
      Boolean(Temporal.Now.zonedDateTimeISO(timeZone).timeZoneId) && timeZone.length < 40 && !timeZone.includes('[')
    );
  } catch {
    return false;
  }
}

/**
 * The instant of a local time. A time that summer time skips is refused; when a time occurs twice, `which` picks one.
 */
export function instantOf(local: string, timeZone: string, which: 'earlier' | 'later'): number {
  let asked: Temporal.PlainDateTime;
  try {
    asked = Temporal.PlainDateTime.from(local);
  } catch {
    throw new Refusal('no-such-time', { time: local.replace('T', ' '), timeZone });
  }
  const zoned = asked.toZonedDateTime(timeZone, { disambiguation: which });
  if (!zoned.toPlainDateTime().equals(asked))
    throw new Refusal('skipped-time', { time: local.replace('T', ' '), timeZone });
  return zoned.epochMilliseconds;
}

/** What the class's clocks show at an instant. */
export const localTime = (instant: number, timeZone: string, smallestUnit: 'minute' | 'second' = 'minute'): string =>
  Temporal.Instant.fromEpochMilliseconds(instant)
    .toZonedDateTimeISO(timeZone)
    .toPlainDateTime()
    .toString({ smallestUnit });

/** The instant that has the same local time, some days later. If summer time skips or repeats it, the later one. */
export const daysAfter = (instant: number, days: number, timeZone: string): number =>
  Temporal.Instant.fromEpochMilliseconds(instant)
    .toZonedDateTimeISO(timeZone)
    .toPlainDateTime()
    .add({ days })
    .toZonedDateTime(timeZone, { disambiguation: 'later' }).epochMilliseconds;
