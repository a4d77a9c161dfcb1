import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handler } from '../../../src/node/server/handler.ts';
import { listen } from '../../../src/node/server/listen.ts';
import { readPort, readSettings } from '../../../src/node/server/settings.ts';
import { staticSite } from '../../../src/node/server/static-site.ts';

test.each([
  [undefined, 4321],
  ['', 4321],
  [' 8080 ', 8080],
  ['65535', 65535],
])('PORT=%j is port %i', (text, port) => {
  expect(readPort(text)).toBe(port);
});

test.each(['http', '0', '-1', '80.5', '1e3', '65536'])('PORT=%s is refused, and quoted', (text) => {
  expect(() => readPort(text)).toThrow(`from 1 to 65535; received "${text}"`);
});

test('the server listens on loopback unless told otherwise, and a flag wins over the environment', () => {
  expect(readSettings({}, {})).toMatchObject({ host: '127.0.0.1', port: 4321, databaseUrl: undefined });
  expect(
    readSettings({ port: '81', data: '/a' }, { PORT: '82', MAILLON_DATA: '/b', MAILLON_HOST: '::1' }),
  ).toMatchObject({ port: 81, data: '/a', host: '::1' });
});

test.each([
  [{}, { MAILLON_URL: 'maillon.example.org' }, 'MAILLON_URL must be an address'],
  [{}, { MAILLON_URL: 'https://example.org/maillon' }, 'without a path'],
  [{}, { DATABASE_URL: 'mysql://example.org/db' }, 'must begin with postgres://'],
  [{ data: 'folder' }, { DATABASE_URL: 'postgres://example.org/db' }, 'Use one of them'],
])('the settings %j and %j are refused', (flags, env, message) => {
  expect(() => readSettings(flags, env)).toThrow(message);
});

describe('a built site', () => {
  const folder = mkdtempSync(join(tmpdir(), 'maillon-'));
  let server: Server;
  const address = () => server.address() as AddressInfo;
  const get = (path: string, init?: RequestInit) => fetch(`http://127.0.0.1:${address().port}${path}`, init);

  beforeAll(async () => {
    for (const name of ['fr', '_astro']) mkdirSync(join(folder, name));
    writeFileSync(join(folder, 'fr/index.html'), 'accueil');
    writeFileSync(join(folder, '_astro/a.1234.js'), '// compressible\n'.repeat(500));
    writeFileSync(
      join(folder, 'index.html'),
      '<script>alert(\'Hello, world.\');</script><script src="/a.js"></script>',
    );
    writeFileSync(join(folder, '404.html'), 'lost');
    server = await listen(0, handler(new Hono(), staticSite(folder)));
  });
  afterAll(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });

  test('is served on the loopback address only', async () => {
    expect(address().address).toBe('127.0.0.1');
    expect(await (await get('/fr/')).text()).toBe('accueil');
  });

  test('has its assets cached for good and its pages checked each time', async () => {
    expect((await get('/_astro/a.1234.js')).headers.get('cache-control')).toContain('immutable');
    expect((await get('/fr/')).headers.get('cache-control')).toBe('no-cache');
  });

  test('is compressed, and not sent again while it has not changed', async () => {
    const { headers } = await get('/_astro/a.1234.js', { headers: { 'accept-encoding': 'br' } });
    expect(headers.get('content-encoding')).toBe('br');
    // Left alone, fetch would add `no-cache`, which asks for the whole file. A browser's reload sends this.
    const reload = { 'if-none-match': headers.get('etag')!, 'cache-control': 'max-age=0' };
    expect((await get('/_astro/a.1234.js', { headers: reload })).status).toBe(304);
  });

  test('allows its own inline scripts by hash and no other, and only its lessons in a foreign frame', async () => {
    const policy = async (path: string) => (await get(path)).headers.get('content-security-policy');
    // The hash is that of `openssl dgst -sha256 -binary | base64`.
    expect(await policy('/')).toContain(
      "script-src 'self' 'wasm-unsafe-eval' 'sha256-qznLcsROx4GACP2dm0UCKCzCG+HiZ1guq6ZZDob/Tng=';",
    );
    expect(await policy('/fr/teach/')).toContain("frame-ancestors 'self'");
    expect(await policy('/fr/lessons/scatter/')).not.toContain('frame-ancestors');
  });

  test.each(['/nowhere/', '/%E0%A4%A', '/fr/%00', '/..%2f..%2fpackage.json'])(
    'answers %s with its 404 page',
    async (path) => {
      const response = await get(path);
      expect([response.status, await response.text()]).toEqual([404, 'lost']);
    },
  );

  test('gives a folder’s page with or without the final slash', async () => {
    expect(await (await get('/fr?from=mail', { redirect: 'manual' })).text()).toBe('accueil');
  });

  test.each([
    ['bytes=1-3', 206, 'ccu'],
    ['bytes=-3', 206, 'eil'],
    ['bytes=5-2', 416, ''],
    ['bytes=99-', 416, ''],
    ['lines=1-3', 200, 'accueil'],
  ])('answers the range %s with status %i', async (range, status, text) => {
    const response = await get('/fr/', { headers: { range } });
    expect([response.status, await response.text()]).toEqual([status, text]);
  });

  test('refuses a POST', async () => {
    expect((await get('/fr/', { method: 'POST' })).status).toBe(405);
  });

  test('keeps its port from a second server, which says so', async () => {
    await expect(listen(address().port)).rejects.toThrow(`Port ${address().port} is already in use`);
  });

  test('is required: another folder is refused with the command to run', () => {
    expect(() => staticSite(join(folder, 'fr'))).toThrow('npm run build');
  });
});
