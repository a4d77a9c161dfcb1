import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { MAX_FILE_BYTES } from '../../../core/notation/decode-text.ts';
import { notFound, Refusal } from '../refusal.ts';

const MAX_FORM_BYTES = 32_000;
const TAKES_A_FILE = /^\/api\/teach\/(?:exercises|.*\/(?:roster|regrade))$/;

/**
 * Refuses cross-site requests. Browsers say where a request comes from. If one does not, a page on another site still
 * cannot send these two content types without a CORS preflight, which is never granted.
 */
export function sameSiteOnly(publicUrl?: string): MiddlewareHandler {
  return (c, next) => {
    const [site, origin] = [c.req.header('sec-fetch-site'), c.req.header('origin')];
    const isForeign = site
      ? site !== 'same-origin' && site !== 'none'
      : origin !== undefined && origin !== publicUrl && URL.parse(origin)?.host !== c.req.header('host');
    const hasSafeType = /^application\/(?:json|octet-stream)\s*(?:;|$)/i.test(c.req.header('content-type') ?? '');
    if (isForeign || (c.req.method === 'POST' && !hasSafeType)) throw new Refusal('cross-site');
    return next();
  };
}

/** Caps a body at 32 kB, or at 1 MB where it is a file. */
export const withinLimits: MiddlewareHandler = (c, next) => {
  if (c.req.url.includes('%00')) throw notFound();
  const maxSize = TAKES_A_FILE.test(c.req.path) ? MAX_FILE_BYTES : MAX_FORM_BYTES;
  const refuse = (): never => {
    throw new Refusal('too-large', { limit: maxSize / 1000 });
  };
  // Only a body that does not state its length has to be counted as it comes.
  if (c.req.header('transfer-encoding')) return bodyLimit({ maxSize, onError: refuse })(c, next);
  return Number(c.req.header('content-length') ?? 0) > maxSize ? refuse() : next();
};
