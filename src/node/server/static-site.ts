import { existsSync, readFileSync } from 'node:fs';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import send from 'send';
import { contentPolicy } from './content-policy.ts';
import { StartError } from '../../classroom/api/database/storage.ts';

/** A lesson may be shown in a frame of a school's own site; the pages where people sign in may not. */
const MAY_BE_FRAMED = /^\/\w\w\/(?:lessons|exercises)\/[\w-]*\/?(?:\?|$)/;

const ASSET_POLICY = "default-src 'self'; frame-ancestors 'self'";

/** These headers describe a file, so they are removed when the file is not sent after all. */
const FILE_HEADERS = ['Cache-Control', 'Content-Length', 'Content-Range', 'Content-Type', 'ETag', 'Last-Modified'];

interface Failure {
  status?: number;
  headers?: Record<string, string>;
}

/** The path of a request, still encoded. A proxy may put the scheme and the host before it. */
const pathOf = ({ url = '/' }: IncomingMessage): string => url.replace(/^https?:\/\/[^/?]*|\?.*/gi, '') || '/';

/** Serves a built site, with its own page for an unknown address. */
export function staticSite(folder: string): RequestListener {
  const notFoundPath = join(folder, '404.html');
  if (!existsSync(notFoundPath)) throw new StartError(`There is no built site in ${folder}. Run "npm run build".`);
  const notFound = readFileSync(notFoundPath);
  const policy = contentPolicy(folder);

  function refuse(response: ServerResponse, { status = 500, headers = {} }: Failure): void {
    if (response.headersSent) return void response.destroy();
    for (const name of FILE_HEADERS) response.removeHeader(name);
    if (status > 404) response.writeHead(status, headers).end();
    else response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(notFound);
  }

  /** Files are looked up at each request, so the site may be built again while it is served. */
  function sendFile(request: IncomingMessage, response: ServerResponse, path: string): void {
    send(request, path, { root: folder, extensions: ['html'], dotfiles: 'allow', cacheControl: false })
      .on('directory', () => sendFile(request, response, `${path}/index.html`))
      // Astro names these files after their content, so they never go stale.
      .on('headers', () =>
        response.setHeader('Cache-Control', path.startsWith('/_astro/') ? 'max-age=31536000, immutable' : 'no-cache'),
      )
      .on('error', (error: Failure) => refuse(response, error))
      .pipe(response);
  }

  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    const frames = MAY_BE_FRAMED.test(request.url ?? '') ? '' : "; frame-ancestors 'self'";
    // A page's content security policy weighs a kilobyte. Among assets it applies only to workers, so they get a short
    // one.
    const isAsset = request.url?.startsWith('/_astro/');
    response.setHeader('Content-Security-Policy', isAsset ? ASSET_POLICY : policy + frames);
    if (request.method === 'GET' || request.method === 'HEAD') sendFile(request, response, pathOf(request));
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  };
}
