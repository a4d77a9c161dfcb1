import { existsSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { contentPolicy } from './content-policy.ts';
import { StartError } from './settings.ts';

/** A lesson may be shown in a frame of a school's own site; the pages where people sign in may not. */
const MAY_BE_FRAMED = /^\/\w\w\/(?:lessons|exercises)\/[\w-]*\/?(?:\?|$)/;

const ASSET_POLICY = "default-src 'self'; frame-ancestors 'self'";

/** Serves a built site, with its own page for an unknown address. */
export function staticSite(folder: string): RequestListener {
  const notFoundPath = join(folder, '404.html');
  if (!existsSync(notFoundPath)) throw new StartError(`There is no built site in ${folder}. Run "npm run build".`);
  const notFound = readFileSync(notFoundPath);
  const policy = contentPolicy(folder);

  const files = sirv(folder, {
    etag: true,
    // Files are looked up at each request: from a list made at the start, a new build would bring the server down.
    dev: true,
    setHeaders(response, path) {
      // Astro names these files after their content, so they never go stale.
      response.setHeader('Cache-Control', path.startsWith('/_astro/') ? 'max-age=31536000, immutable' : 'no-cache');
    },
    onNoMatch(_, response) {
      response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(notFound);
    },
  });

  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    const frames = MAY_BE_FRAMED.test(request.url ?? '') ? '' : "; frame-ancestors 'self'";
    // A page's policy weighs a kilobyte. Of the assets only a worker obeys one, and it needs no more than this.
    const isAsset = request.url?.startsWith('/_astro/');
    response.setHeader('Content-Security-Policy', isAsset ? ASSET_POLICY : policy + frames);
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  };
}
