import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import compression from 'compression';
import type { Hono } from 'hono';
import type { Env } from '../classroom/http/request.ts';

type Middleware = (...args: [...Parameters<RequestListener>, next: () => void]) => void;

/** The whole server: the classroom under /api/ and /healthz, and the site everywhere else, both compressed. */
export function handler(classroom: Hono<Env>, site: RequestListener, publicUrl?: string): RequestListener {
  const api = getRequestListener(classroom.fetch);
  // The receipt of an answer is small, and not worth the time when a whole class is answering.
  const compress = compression({
    filter: (request, response) => request.method === 'GET' && compression.filter(request, response),
  }) as unknown as Middleware;
  function route(...[request, response]: Parameters<RequestListener>): void | Promise<void> {
    response.setHeader('Referrer-Policy', 'same-origin');
    if (publicUrl?.startsWith('https:')) response.setHeader('Strict-Transport-Security', 'max-age=31536000');
    if (!/^\/(?:api\/|healthz(?:\?|$))/.test(request.url ?? '')) return site(request, response);
    response.setHeader('Cache-Control', 'no-store');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Content-Security-Policy', "default-src 'none'; frame-ancestors 'none'");
    return api(request, response);
  }
  return async (request, response) => {
    try {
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
