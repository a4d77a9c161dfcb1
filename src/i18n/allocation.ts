import type { Failure, OffCentre } from '../core/solver/allocation/failure.ts';
import type { Message } from './language.ts';
import { phrase } from './phrase.ts';
import type { Wording } from './phrase.ts';

/** The headings and remarks of an allocation. */
export const ALLOCATION = {
  dimension: { fr: 'Cote', en: 'Dimension' },
  share: { fr: 'Tolérance', en: 'Tolerance' },
  size: { fr: 'Nouvelle cote', en: 'New size' },
  limitedBy: { fr: 'Limitée par', en: 'Limited by' },
  atFloor: { fr: '{name}, au plancher du procédé', en: '{name}, at the process floor' },
  unlimited: {
    fr: 'Aucune condition ne limite {links}, qui {garde sa tolérance|gardent leur tolérance}.',
    en: 'No requirement limits {links}, which {keeps its tolerance|keep their tolerances}.',
  },
  given: {
    fr: "{links} {garde sa tolérance|gardent leur tolérance} : c'est une donnée de l'exercice.",
    en: '{links} {keeps its tolerance|keep their tolerances}, which the exercise gives.',
  },
  nothingFree: {
    fr: "Toutes les cotes sont imposées : il n'y a rien à répartir.",
    en: 'Every dimension is fixed: there is nothing to share.',
  },
  noLimit: {
    fr: "Aucune condition n'a de limite : donnez un mini ou un maxi à l'une d'elles pour répartir.",
    en: 'No requirement has a limit: give one a min or a max in order to allocate.',
  },
} satisfies Record<string, Message>;

const FAILURES: Record<Failure['cause'], Message> = {
  mean: {
    fr: "{requirement} ne peut pas être tenue : sa moyenne, {mean} {unit}, n'est pas à l'intérieur de ses limites. Changez une cote nominale.",
    en: '{requirement} cannot be met: its mean, {mean} {unit}, is not inside its limits. Change a nominal size.',
  },
  fixed: {
    fr: '{requirement} ne peut pas être tenue : {la cote imposée|les cotes imposées} {links} {prend|prennent} {needed} {unit} sur les {budget} {unit} disponibles.',
    en: '{requirement} cannot be met: the fixed {dimension|dimensions} {links} {takes|take} {needed} {unit} of the {budget} {unit} available.',
  },
  floors: {
    fr: '{requirement} ne peut pas être tenue : avec {links} au plancher de {son|leur} procédé, la chaîne prend déjà {needed} {unit} sur les {budget} {unit} disponibles.',
    en: '{requirement} cannot be met: with {links} at {its process floor|their process floors}, the chain already takes {needed} {unit} of the {budget} {unit} available.',
  },
};

const OFF_CENTRE: Record<'above' | 'below', Message> = {
  above: {
    fr: 'La moyenne de {requirement} est {offset} {unit} au-dessus du milieu de ses limites : {wasted} {unit} sur {allowed} {unit} sont perdus. Recentrez-la par une cote nominale.',
    en: 'The mean of {requirement} is {offset} {unit} above the middle of its limits, which wastes {wasted} {unit} of {allowed} {unit}. Centre it by changing a nominal size.',
  },
  below: {
    fr: 'La moyenne de {requirement} est {offset} {unit} au-dessous du milieu de ses limites : {wasted} {unit} sur {allowed} {unit} sont perdus. Recentrez-la par une cote nominale.',
    en: 'The mean of {requirement} is {offset} {unit} below the middle of its limits, which wastes {wasted} {unit} of {allowed} {unit}. Centre it by changing a nominal size.',
  },
};

/** Why a requirement cannot be met, in words. */
export function wordFailure({ cause, links, ...values }: Failure, wording: Wording): string {
  return phrase(FAILURES[cause], values, links, wording);
}

/** What an off-centre mean costs, in words. */
export function wordOffCentre({ offset, ...values }: OffCentre, wording: Wording): string {
  return phrase(OFF_CENTRE[offset.gt(0) ? 'above' : 'below'], { ...values, offset: offset.abs() }, [], wording);
}
