/** Requests written byte by byte to a server of the test's own, on loopback. None may end it, or be a fault of its. */
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { handler } from '../../src/node/server/handler.ts';
import { listen } from '../../src/node/server/listen.ts';
import { staticSite } from '../../src/node/server/static-site.ts';
import { startClassroom } from './support/in-process.ts';
import { classWith, EXERCISE, ROSTER, RULES } from './support/school.ts';

const { app, origin, storage, teacher } = await startClassroom();
const own = await classWith(teacher, { attempts: null });
const site = join(storage.data, 'site');
mkdirSync(join(site, 'en'), { recursive: true });
for (const file of ['404.html', 'en/index.html', 'large.js'])
  writeFileSync(join(site, file), 'text '.repeat(file === 'large.js' ? 100_000 : 300));
const server = await listen(0, handler(app, staticSite(site)));
const { port } = server.address() as AddressInfo;
afterAll(() => void server.close());

const IDS: Record<string, string> = {
  class: own.classId,
  student: own.two.id,
  assignment: own.assignmentId,
  item: own.item,
  exercise: own.exerciseId,
};
const COOKIE = [...teacher.cookies, ...own.one.client.cookies].map((pair) => pair.join('=')).join('; ');
/** The fields of all the forms together, so that a request gets past its form unless it has been spoiled. */
const FORM = {
  ...RULES,
  ...{ name: 'Name', firstName: 'A', lastName: 'B', email: 'a@example.org', idNumber: '1', timeZone: 'UTC' },
  ...{ code: own.three.code, token: 'token', open: true, released: false, source: EXERCISE, dryRun: true },
  ...{ opens: null, due: null, items: [{ id: own.item, points: 6 }], minutes: 5, days: 0, points: 1, comment: '' },
  ...{ question: 'max', text: '1', requestId: 'r', waited: 0, variant: 0 },
};

/** Every route but those that would delete or sign out what the others need. */
const routes = app.routes
  .filter(({ method, path }) => method !== 'ALL' && method !== 'DELETE' && !path.endsWith('sign-out'))
  .map(({ method, path }) => [method, path.replace(/:(\w+)/g, (_, name: string) => IDS[name] ?? name)] as const);

const bytes = fc.string({ unit: 'binary-ascii', maxLength: 30 });
const printable = fc.string({ unit: fc.constantFrom(...'azAZ09 ,;=-*/"%.:\\\xe9\xff\t'), maxLength: 20 });
const pathPiece = fc.constantFrom(
  ...[
    '/',
    '//',
    '/..',
    '/.',
    '%',
    '%00',
    '%2f',
    '%2e%2e',
    '%E0%A4%A',
    '%ff',
    '%0d%0a',
    '\\',
    '?',
    '#',
    '&',
    '*',
    ':',
    '[',
    '@',
  ],
  ...[
    '?format=csv',
    '?format=%',
    '?lang=fr',
    '?student=%ED%A0%80',
    '/__proto__',
    '/index.html',
    '\xff',
    'a'.repeat(300),
  ],
);
const count = fc.constantFrom('', '0', '5', '10', '1499', '1500', '-1', '1e3', 'NaN', '9'.repeat(30));
const range = fc
  .array(fc.tuple(count, count), { minLength: 1, maxLength: 3 })
  .map((parts) => `bytes=${parts.map((part) => part.join('-'))}`);
const headerOf = (names: string, values: fc.Arbitrary<string>) =>
  fc.tuple(fc.constantFrom(...names.split(' ')), fc.oneof(values, values, printable));
const header = fc.oneof(
  headerOf('Range', range),
  headerOf(
    'If-Range If-Match If-None-Match If-Modified-Since If-Unmodified-Since',
    fc.constantFrom('*', 'W/"', 'Thu, 01 Jan 1970 00:00:00 GMT'),
  ),
  headerOf('Accept-Encoding Content-Encoding', fc.constantFrom('br', 'gzip', 'deflate', '*;q=0', 'gzip;q=x')),
  headerOf(
    'Host Origin X-Forwarded-For Sec-Fetch-Site Content-Type',
    fc.constantFrom('', '[', 'a:99999', 'a b', 'null', '@'),
  ),
  headerOf('Cookie', fc.constantFrom('maillon.student=%', 'maillon.session_token=%E0.%', '=;;=', 'a='.repeat(9000))),
  headerOf('Content-Length', count),
  headerOf(
    'Transfer-Encoding Connection Upgrade Expect',
    fc.constantFrom('chunked', 'upgrade', 'websocket', '100-continue'),
  ),
  fc.tuple(bytes, bytes),
);
const oddValue = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom<unknown>(
    '',
    '\0',
    '\ud800',
    '__proto__',
    'x'.repeat(2000),
    -1,
    0.5,
    2 ** 31,
    2 ** 53,
    1e308,
    '2999-02-30T25:61',
    [null],
    [{}],
  ),
);
const body = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .dictionary(fc.constantFrom(...Object.keys(FORM)), oddValue, { maxKeys: 3 })
      .map((odd) => Buffer.from(JSON.stringify({ ...FORM, ...odd }))),
  },
  fc.uint8Array({ maxLength: 60 }).map((array) => Buffer.from(array)),
  fc
    .constantFrom(
      ROSTER,
      '['.repeat(30_000),
      `${'['.repeat(15_000)}${']'.repeat(15_000)}`,
      'PK\x03\x04',
      'null',
      ' '.repeat(40_000),
    )
    .map((text) => Buffer.from(text)),
);
const rarely = <T>(odd: fc.Arbitrary<T>) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, odd);

const request = fc
  .record({
    route: fc.oneof(
      { weight: 2, arbitrary: fc.constantFrom(...routes) },
      fc.tuple(fc.constantFrom('GET', 'HEAD'), fc.constantFrom('/', '/en/', '/en', '/large.js')),
    ),
    method: rarely(fc.constantFrom('GET', 'HEAD', 'POST', 'PUT', 'OPTIONS', 'TRACE', 'CONNECT', 'PATCH', 'get', '')),
    prefix: rarely(fc.constantFrom('/', '*', `http://127.0.0.1:${port}`, 'http://[', '/api/..')),
    suffix: rarely(fc.array(pathPiece, { minLength: 1, maxLength: 3 })),
    version: rarely(fc.constantFrom('HTTP/1.0', 'HTTP/1.1', 'HTTP/1.0', 'HTTP/9', '')),
    headers: fc.array(header, { maxLength: 2 }),
    isChunked: fc.boolean(),
    body,
  })
  .map(({ route, method = route[0], prefix = '', suffix = [], version = 'HTTP/1.1', headers, isChunked, body }) => {
    const framing = isChunked ? ['Transfer-Encoding', 'chunked'] : ['Content-Length', String(body.length)];
    const all = new Map([
      ['Host', `127.0.0.1:${port}`],
      ['Connection', 'close'],
      ['Cookie', COOKIE],
      ['Content-Type', 'application/json'],
      framing,
      ...headers,
    ] as [string, string][]);
    const head = [
      `${method} ${prefix}${route[1]}${suffix.join('')} ${version}`,
      ...[...all].map((pair) => pair.join(': ')),
    ];
    const content = body.toString('latin1');
    return `${head.join('\r\n')}\r\n\r\n${isChunked ? `${body.length.toString(16)}\r\n${content}\r\n0\r\n\r\n` : content}`;
  });

/** How the client ends: it waits for the answer, or it closes or resets after a share of its request or at the first byte back. */
const ending = fc.oneof(
  { weight: 3, arbitrary: fc.constant({ how: 'wait', share: 1 }) },
  fc.record({ how: fc.constantFrom('close', 'reset'), share: fc.constantFrom(0.1, 0.5, 0.9, 0.99, 1) }),
  fc.constant({ how: 'interrupt', share: 1 }),
);

/** Sends a request, and gives the status of the answer if one came. */
async function exchange(text: string, { how, share }: { how: string; share: number }): Promise<number | undefined> {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  await once(socket, 'connect');
  const closed = new Promise((resolve) => socket.on('close', resolve));
  let answer = '';
  socket.on('data', (chunk) => {
    answer += String(chunk);
    if (how === 'interrupt' || /^HTTP\S+ [2-5]/m.test(answer)) socket.destroy();
  });
  // A request that announces more than it holds is rightly left waiting.
  socket.setTimeout(/Content-Length: (?:5|10|1499|1500)\r/.test(text) ? 100 : 10_000, () => socket.destroy());
  await new Promise((resolve) => socket.write(text.slice(0, Math.ceil(share * text.length)), 'latin1', resolve));
  // A turn of the loop lets the server read what has been sent before the connection goes.
  if (how === 'close' || how === 'reset')
    setTimeout(() => (how === 'close' ? socket.end() : socket.resetAndDestroy()), 2);
  await closed;
  return Number(/^HTTP\S+ ([2-5]\d\d)/m.exec(answer)?.[1]) || undefined;
}

test(
  'no malformed or abandoned request ends the server, or is taken for a fault of its own',
  { timeout: 180_000 },
  async () => {
    const faults: unknown[] = [];
    const note = (error: unknown): void => void faults.push(error);
    const log = vi.spyOn(console, 'error').mockImplementation(note);
    // Either event would end a real server.
    process.on('uncaughtException', note).on('unhandledRejection', note);
    onTestFinished(() => {
      process.off('uncaughtException', note).off('unhandledRejection', note);
      log.mockRestore();
    });

    const statuses = new Set<number | undefined>();
    await fc.assert(
      fc.asyncProperty(request, ending, async (text, end) => {
        const status = await exchange(text, end);
        statuses.add(status);
        expect([status !== undefined && status >= 500, faults.splice(0)]).toEqual([false, []]);
      }),
      { seed: 1, numRuns: 1200, endOnFailure: true },
    );

    // The requests went far enough to meet each kind of answer, and the classroom still works.
    expect([...statuses]).toEqual(
      expect.arrayContaining([undefined, 200, 206, 400, 401, 403, 404, 405, 412, 413, 416]),
    );
    expect((await fetch(`${origin}/healthz`)).status).toBe(200);
    const { one, item, marks } = await classWith(teacher.at(`http://127.0.0.1:${port}`));
    await one.answer(item, 'width', '0.4');
    expect([(await marks())[0], faults]).toEqual([6.67, []]);
  },
);
