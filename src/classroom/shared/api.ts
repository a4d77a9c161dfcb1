/** The browser's side of the classroom's API. */
import { CLASSROOM } from '../../i18n/classroom.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** Sent to the window when the server says that the session has ended. */
export const SIGNED_OUT = 'maillon:signed-out';
/**
 * How long the browser waits for a response. A teacher's timeout is longer than the server's limits on a check and a
 * regrade together, so that the server's own refusal arrives first.
 */
const PATIENCE_MILLISECONDS = { student: 15_000, teacher: 900_000 };

/** A request that failed, with a message for the reader. The code is `offline` when Maillon did not answer. */
export class ApiError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** The address of a route, with the language of its messages. */
const apiHref = (lang: Language, path: string): string => `/api${path}${path.includes('?') ? '&' : '?'}lang=${lang}`;

async function send(lang: Language, method: Method, path: string, body: object | undefined): Promise<Response> {
  const isFile = body instanceof Blob;
  const response = await fetch(apiHref(lang, path), {
    method,
    headers: { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' },
    body: isFile ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MILLISECONDS[path.startsWith('/teach/') ? 'teacher' : 'student']),
  });
  if (response.ok) return response;
  const { error } = (await response.json()) as { error: { code: string; message: string } };
  if (error.code === 'signed-out') dispatchEvent(new Event(SIGNED_OUT));
  throw new ApiError(error.code, error.message);
}

/** Calls a route, and reads its answer as JSON unless told how. Throws `ApiError`. */
export async function request<T = unknown>(
  lang: Language,
  method: Method,
  path: string,
  body?: object,
  read: (response: Response) => Promise<T> = (response) => response.json(),
): Promise<T> {
  try {
    return await read(await send(lang, method, path, body));
  } catch (error) {
    throw error instanceof ApiError ? error : new ApiError('offline', say(CLASSROOM.offline, lang));
  }
}
