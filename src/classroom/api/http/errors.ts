import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { FIELDS, REFUSALS } from '../../../i18n/classroom-refusals.ts';
import { wordFileError } from '../../../i18n/file-errors.ts';
import { say } from '../../../i18n/language.ts';
import type { Language } from '../../../i18n/language.ts';
import { phrase } from '../../../i18n/phrase.ts';
import { TableError } from '../../../core/notation/table.ts';
import { StudyError } from '../../../core/study/study-error.ts';
import { WINDOW_MINUTES } from '../accounts/throttle.ts';
import { isDiskFull } from '../database/health.ts';
import { Refusal } from '../refusal.ts';
import type { RefusalCode } from '../refusal.ts';
import { languageOf } from './request.ts';
import type { Call } from './request.ts';

/** The HTTP status of each refusal. A refusal that is not listed has the status 400. */
const STATUSES: Partial<Record<RefusalCode, ContentfulStatusCode>> = {
  'signed-out': 401,
  'wrong-password': 401,
  'unknown-code': 401,
  'cross-site': 403,
  'not-found': 404,
  closed: 409,
  'no-attempt-left': 409,
  'other-variant': 409,
  'link-used': 410,
  'too-large': 413,
  'too-many-tries': 429,
  'server-fault': 500,
  'disk-full': 500,
  busy: 503,
};

function wordRefusal({ code, values }: Refusal, lang: Language): string {
  const explained = code === 'bad-field' && FIELDS[values.field!];
  return explained ? say(explained, lang) : phrase(REFUSALS[code], values, [], { lang });
}

/** Answers `{ error: { code, message } }`, with the message in the reader's language. */
export function answerError(error: Error, c: Call): Response {
  const lang = languageOf(c);
  if (error instanceof StudyError || error instanceof TableError) {
    const message = wordFileError(error, '', lang);
    return c.json(
      { error: { code: error.code, message, line: error instanceof StudyError ? error.line : undefined } },
      400,
    );
  }
  // A client that leaves in the middle of its request is no fault of the server's, and reads no answer.
  if (error === c.env.incoming.errored) return c.body(null, 400);
  if (!(error instanceof Refusal)) console.error(error);
  const refusal = error instanceof Refusal ? error : new Refusal(isDiskFull(error) ? 'disk-full' : 'server-fault');
  if (refusal.code === 'too-many-tries') c.header('Retry-After', String(WINDOW_MINUTES * 60));
  // The rest of the body is left unread, so the connection cannot serve again.
  if (refusal.code === 'too-large') c.header('Connection', 'close');
  const status = STATUSES[refusal.code] ?? 400;
  // Every fault of the server has the code `server-fault`, which tells a page to send its answer again.
  const code = status >= 500 ? 'server-fault' : refusal.code;
  return c.json({ error: { code, message: wordRefusal(refusal, lang) } }, status);
}
