import { serve } from '../server/serve.ts';
import { readSettings, reportingStartErrors } from '../server/settings.ts';
import type { Flags } from '../server/settings.ts';

/** `maillon serve`: the course and the classroom. The site is built first if it has not been. */
export const serveCommand = (flags: Flags): Promise<void> =>
  reportingStartErrors(() => serve(readSettings(flags), 'if-missing'));
