import { backUp } from '../../classroom/api/database/backup.ts';
import { readSettings, reportingStartErrors } from '../server/settings.ts';
import type { Flags } from '../server/settings.ts';

/** `maillon backup`: a consistent copy of the classroom's database. */
export function backupCommand(file: string, flags: Flags): Promise<void> {
  return reportingStartErrors(() => {
    backUp(readSettings(flags), file);
    console.log(`The classroom has been copied to ${file}`);
  });
}
