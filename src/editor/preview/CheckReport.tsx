import type { JSX } from 'preact';
import { CHECK } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { phrase } from '../../i18n/phrase.ts';
import type { Finding } from '../state/findings.ts';
import type { Checking } from '../state/check-job.ts';

interface Props {
  lang: Language;
  findings: Finding[];
  /** Absent when the file cannot be checked. */
  checking?: Checking;
}

/** The verdict on the draft in a few words, with the progress of the check. */
export function CheckBadge({ lang, findings, checking }: Props): JSX.Element {
  const count = findings.length;
  const [tone, message] =
    count > 0
      ? ['bad', CHECK.unsound]
      : checking?.status === 'done'
        ? ['good', checking.variants > 1 ? CHECK.sound : CHECK.soundAlone]
        : checking?.status === 'failed'
          ? ['partial', CHECK.failed]
          : ['', CHECK.running];
  return (
    <div class="ed-verdict">
      {checking?.status === 'running' && <progress value={checking.progress} aria-label={say(CHECK.running, lang)} />}
      <span role="status" class={`badge ${tone}`}>
        {phrase(message, { count: count || (checking?.variants ?? 0) }, [], { lang })}
      </span>
    </div>
  );
}

/** The list of findings, each with a button that leads to its field. */
export function FindingList({ lang, findings, onGo }: Props & { onGo: (finding: Finding) => void }): JSX.Element {
  return (
    <ul class="ed-findings">
      {findings.map((finding) => (
        <li class="status bad">
          <span>
            {finding.path.length > 1 && <strong>{finding.path[1]} · </strong>}
            {finding.text}
          </span>
          <button type="button" class="button small" onClick={() => onGo(finding)}>
            {finding.line && finding.path.length === 0
              ? say(CHECK.line, lang, { line: finding.line })
              : say(CHECK.go, lang)}
          </button>
        </li>
      ))}
    </ul>
  );
}
