/**
 * What a student has typed and the server has not yet acknowledged. It is written to the browser's storage at every
 * key, sent one request at a time and in order, and sent again for as long as the connection is down.
 */
import type { Submission } from '../classroom/work/submit.ts';

export type LinkState = 'saved' | 'saving' | 'keptHere' | 'retrying';

/** A request rejects when it should be tried again; a refusal is an answer, and resolves. */
export interface Courier {
  draft(question: string, text: string): Promise<void>;
  answer(submission: Submission): Promise<void>;
  onChange(): void;
}

const VERSION = 1;
const TYPING_PAUSE = 800;
const RETRY_AFTER = 2000;

const newRequestId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export class Outbox {
  readonly drafts = new Map<string, string>();
  readonly answers: Submission[] = [];
  readonly #key: string;
  readonly #courier: Courier;
  readonly #storage: () => Storage;
  #timer?: ReturnType<typeof setTimeout>;
  #isSending = false;
  #isDown = false;
  #isClosed = false;

  /** Picks up what an earlier visit left under `key`. */
  constructor(key: string, courier: Courier, storage: () => Storage = () => localStorage) {
    this.#key = key;
    this.#courier = courier;
    this.#storage = storage;
    try {
      const { version, drafts } = JSON.parse(storage().getItem(key) ?? '{}') as { version?: number; drafts: object };
      for (const [question, text] of version === VERSION ? Object.entries(drafts) : [])
        this.drafts.set(question, String(text));
    } catch {
      // Without storage the page still holds what is typed, and the server has the rest.
    }
  }

  get state(): LinkState {
    if (this.#isDown) return this.answers.length > 0 ? 'retrying' : 'keptHere';
    return this.drafts.size + this.answers.length > 0 ? 'saving' : 'saved';
  }

  type(question: string, text: string): void {
    this.drafts.set(question, text);
    this.#changed();
    this.#sendIn(TYPING_PAUSE);
  }

  /** Hands an answer in, unless one to that question is on its way. It stays a draft until it is acknowledged. */
  submit(question: string, text: string): void {
    if (this.answers.some((answer) => answer.question === question)) return;
    this.answers.push({ question, text, requestId: newRequestId() });
    this.drafts.set(question, text);
    this.#changed();
    void this.send();
  }

  /** The server has this very text, so it need not be kept here. */
  settle(question: string, text: string): void {
    if (this.drafts.get(question) === text) this.drafts.delete(question);
  }

  async send(): Promise<void> {
    if (this.#isSending) return;
    this.#isSending = true;
    try {
      while (this.answers.length + this.drafts.size > 0) {
        await this.#sendNext();
        this.#isDown = false;
        this.#changed();
      }
    } catch {
      this.#isDown = true;
      this.#courier.onChange();
      if (!this.#isClosed) this.#sendIn(RETRY_AFTER);
    } finally {
      this.#isSending = false;
    }
  }

  /** One last try, when the exercise is left. What fails stays in storage for the next visit. */
  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    void this.send();
  }

  async #sendNext(): Promise<void> {
    const [answer] = this.answers;
    if (answer) {
      await this.#courier.answer(answer);
      this.answers.shift();
      return;
    }
    const [question, text] = [...this.drafts][0]!;
    await this.#courier.draft(question, text);
    this.settle(question, text);
  }

  #sendIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.send(), milliseconds);
  }

  #changed(): void {
    try {
      if (this.drafts.size === 0) this.#storage().removeItem(this.#key);
      else
        this.#storage().setItem(
          this.#key,
          JSON.stringify({ version: VERSION, drafts: Object.fromEntries(this.drafts) }),
        );
    } catch {
      // As above: storage is a second copy.
    }
    this.#courier.onChange();
  }
}
