import type { IncomingMessage, RequestListener } from 'node:http';
import { constants } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import compression from 'compression';
import type { Hono } from 'hono';
import type { Env } from '../../classroom/api/http/request.ts';

type Middleware = (...args: [...Parameters<RequestListener>, next: () => void]) => void;

const isForApi = ({ url = '' }: IncomingMessage): boolean => /^\/(?:api\/|healthz(?:\?|$))/.test(url);

/** The whole server: the classroom under /api/ and /healthz, and the site everywhere else, both compressed. */
export function handler(classroom: Hono<Env>, site: RequestListener, publicUrl?: string): RequestListener {
  const api = getRequestListener(classroom.fetch);
  const compressPage = compression() as unknown as Middleware;
  // The API's answers are made anew each time, so they get the quickest setting, and a window that takes little memory.
  // The receipt of an answer is small, and not worth the time when a whole class is answering.
  const compressData = compression({
    filter: (request, response) => request.method === 'GET' && compression.filter(request, response),
    level: 1,
    brotli: { params: { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 16 } },
  }) as unknown as Middleware;
  function route(...[request, response]: Parameters<RequestListener>): void | Promise<void> {
    response.setHeader('Referrer-Policy', 'same-origin');
    if (publicUrl?.startsWith('https:')) response.setHeader('Strict-Transport-Security', 'max-age=31536000');
    if (!isForApi(request)) return site(request, response);
    response.setHeader('Cache-Control', 'no-store');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Content-Security-Policy', "default-src 'none'; frame-ancestors 'none'");
    return api(request, response);
  }
  return async (request, response) => {
    try {
      const compress = isForApi(request) ? compressData : compressPage;
      await new Promise<void>((resolve) => compress(request, response, resolve));
      await route(request, response);
    } catch (error) {
      // A fault costs its own request, and no other.
      console.error(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  };
}
