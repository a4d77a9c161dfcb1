import { render } from 'preact';
import type { Language } from '../../i18n/language.ts';
import type { ImportJob } from './import-job.ts';
import { ImportPreview } from './ImportPreview.tsx';

/** Shows a table in a dialog, over any page. Gives what the user imports, or undefined if they cancel. */
export function askImport<Role extends string, Result>(
  job: ImportJob<Role, Result>,
  lang: Language,
): Promise<Result | undefined> {
  const host = document.body.appendChild(document.createElement('div'));
  return new Promise((resolve) => {
    const close = (result: Result | undefined): void => {
      render(null, host);
      host.remove();
      resolve(result);
    };
    render(<ImportPreview job={job} lang={lang} onClose={close} />, host);
  });
}
