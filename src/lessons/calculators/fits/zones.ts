/** What the zone diagrams share: their scale, in micrometres, and the words for a zone. */
import { around, type Interval } from '../../../ui/charts/frame.ts';
import { CLASSES } from '../../../i18n/iso-fits.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { micrometreText, toMicrometres } from '../../../core/notation/micrometres.ts';
import type { Size } from '../../../core/solver/chain.ts';
import type { Exact } from '../../../core/solver/exact.ts';

/** The colours of the bush and of the pin, on the pulley that the lesson draws. */
export const COLOURS = { hole: 'link-3', shaft: 'link-1' };

/** A length as a coordinate. */
export const plotted = (length: Exact): number => toMicrometres(length).valueOf();

/** The deviations to show: all those of the zones, and the zero line. */
export const zoneDomain = (zones: Size[], margin: number): Interval =>
  around([0, ...zones.flatMap(({ lower, upper }) => [plotted(lower), plotted(upper)])], margin);

/** `+33 µm`. */
export const deviationText = (deviation: Exact, lang: Language): string =>
  micrometreText(deviation, lang, { signed: true, atMost: 2 });

/** `H8: from 0 µm to +33 µm`. */
export const zoneText = ({ fit = '', lower, upper }: Size, lang: Language): string =>
  say(CLASSES.zone, lang, { name: fit, lower: deviationText(lower, lang), upper: deviationText(upper, lang) });
