import type { Process } from '../core/solver/process-grades.ts';
import type { Fit } from '../core/solver/solve.ts';
import type { Message } from './language.ts';

/** The three kinds of fit. */
export const FITS: Record<Fit, Message> = {
  clearance: { fr: 'ajustement avec jeu', en: 'clearance fit' },
  transition: { fr: 'ajustement incertain', en: 'transition fit' },
  interference: { fr: 'ajustement avec serrage', en: 'interference fit' },
};

/** The processes of the indicative table. */
export const PROCESS_NAMES: Record<Process, Message> = {
  lapping: { fr: 'Rodage', en: 'Lapping' },
  grinding: { fr: 'Rectification', en: 'Grinding' },
  broaching: { fr: 'Brochage', en: 'Broaching' },
  reaming: { fr: "Alésage à l'alésoir", en: 'Reaming' },
  boring: { fr: "Alésage à l'outil", en: 'Boring' },
  turning: { fr: 'Tournage', en: 'Turning' },
  milling: { fr: 'Fraisage', en: 'Milling' },
  drilling: { fr: 'Perçage', en: 'Drilling' },
  blanking: { fr: 'Découpage', en: 'Blanking' },
  'injection-moulding': { fr: 'Injection plastique', en: 'Injection moulding' },
  'die-casting': { fr: 'Moulage sous pression', en: 'Die casting' },
  sawing: { fr: 'Sciage', en: 'Sawing' },
  forging: { fr: 'Forgeage', en: 'Forging' },
  'sand-casting': { fr: 'Moulage en sable', en: 'Sand casting' },
};

/** The label that goes wherever the table of processes is shown. */
export const INDICATIVE: Message = {
  fr: "Valeurs indicatives : seule la capabilité de l'atelier fait foi.",
  en: "Indicative values: only the workshop's own capability settles the matter.",
};
