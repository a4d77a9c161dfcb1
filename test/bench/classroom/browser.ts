import { Agent, request } from 'node:http';

const PATIENCE_MILLISECONDS = 60_000;

/** A student's browser, with its own connection and cookie. It is lighter than `fetch`, as it shares the server's cores. */
export class Browser {
  readonly #port: string;
  readonly #agent = new Agent({ keepAlive: true });
  #cookie = '';

  constructor(port: string) {
    this.#port = port;
  }

  /** The body of the answer, or undefined when the request has failed. */
  send(method: string, path: string, body?: object): Promise<string | undefined> {
    const headers = { 'content-type': 'application/json', 'accept-encoding': 'gzip, br', cookie: this.#cookie };
    const options = { host: '127.0.0.1', port: this.#port, agent: this.#agent, timeout: PATIENCE_MILLISECONDS };
    return new Promise((resolve) => {
      const sent = request({ ...options, method, path: `/api${path}`, headers }, (response) => {
        this.#cookie = response.headers['set-cookie']?.[0]?.split(';')[0] ?? this.#cookie;
        let text = '';
        response.on('data', (chunk) => (text += String(chunk)));
        response.on('close', () => resolve(response.complete && response.statusCode === 200 ? text : undefined));
      });
      sent.on('error', () => resolve(undefined)).on('timeout', () => sent.destroy());
      sent.end(JSON.stringify(body));
    });
  }

  close(): void {
    this.#agent.destroy();
  }
}
