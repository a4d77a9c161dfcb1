import { existsSync } from 'node:fs';
import { invite, teacherWith } from '../../classroom/api/accounts/invitations.ts';
import { openDatabase } from '../../classroom/api/database/open.ts';
import { databaseFile } from '../../classroom/api/database/sqlite.ts';
import { invitationLinks } from '../server/invitation-links.ts';
import { readSettings, reportingStartErrors } from '../server/settings.ts';
import { StartError } from '../../classroom/api/database/storage.ts';
import type { Flags } from '../server/settings.ts';

/** `maillon reset-password`: prints a one-time link at which a teacher chooses a new password. */
export function resetPasswordCommand(email: string, flags: Flags): Promise<void> {
  return reportingStartErrors(async () => {
    const settings = readSettings(flags);
    const file = databaseFile(settings.data);
    if (!settings.databaseUrl && !existsSync(file))
      throw new StartError(`There is no database at ${file}. Name its folder with --data.`);
    const { db } = await openDatabase(settings);
    try {
      const teacher = await teacherWith(db, email);
      if (!teacher) throw new StartError(`No teacher has the address ${email}.`);
      const token = await invite({ db, now: Date.now() }, teacher.id);
      console.log(`Give one of these one-time links to ${email}:\n${invitationLinks(settings, token)}`);
    } finally {
      await db.destroy();
    }
  });
}
