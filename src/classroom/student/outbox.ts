/**
 * What a student has typed and the server has not yet acknowledged. It is written to the browser's storage at every
 * key, sent one request at a time and in order, and sent again for as long as the connection is down.
 */
import type { Submission } from '../api/work/submit.ts';
import { LONGEST_WAIT } from '../api/work/longest-wait.ts';
import { browserStorage } from '../../ui/storage.ts';

export type LinkState = 'saved' | 'saving' | 'keptHere' | 'retrying';

/** Sends drafts and answers. A method rejects when the request should be retried, and resolves even on a refusal. */
export interface Courier {
  /** Resolves to `keep` when the server has not stored the draft. It then stays in the browser until the next visit. */
  draft(question: string, text: string): Promise<'keep' | void>;
  answer(submission: Submission): Promise<void>;
  onChange(): void;
}

/** An answer on its way. `pressedAt` is by this computer's clock. */
type Waiting = Pick<Submission, 'question' | 'text' | 'requestId'> & { pressedAt: number };

/** The first release stored no `answers`. */
interface Stored {
  version?: number;
  drafts: object;
  answers?: Waiting[];
}

const isWaiting = (answer: Waiting | null): boolean =>
  [answer?.question, answer?.text, answer?.requestId].every((part) => typeof part === 'string') &&
  Number.isFinite(answer!.pressedAt);

const VERSION = 1;
const TYPING_PAUSE = 800;
const RETRY_AFTER = 2000;

const newRequestId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export class Outbox {
  readonly drafts = new Map<string, string>();
  readonly answers: Waiting[] = [];
  /** The questions whose drafts the server did not store, and which are not sent again during this visit. */
  readonly #kept = new Set<string>();
  readonly #key: string;
  readonly #courier: Courier;
  readonly #storage: () => Storage;
  #timer?: ReturnType<typeof setTimeout>;
  #isSending = false;
  #isDown = false;
  #isClosed = false;

  /** Picks up what an earlier visit left under `key`. */
  constructor(key: string, courier: Courier, storage: () => Storage = browserStorage) {
    this.#key = key;
    this.#courier = courier;
    this.#storage = storage;
    try {
      const { version, drafts, answers = [] } = JSON.parse(storage().getItem(key) ?? '{}') as Stored;
      if (version !== VERSION) return;
      for (const [question, text] of Object.entries(drafts)) this.drafts.set(question, String(text));
      this.answers.push(...answers.filter(isWaiting));
    } catch {
      // Without storage the page still holds what is typed, and the server has the rest.
    }
  }

  get state(): LinkState {
    if (this.#isDown) return this.answers.length > 0 ? 'retrying' : 'keptHere';
    return this.#hasWork ? 'saving' : 'saved';
  }

  /** The last answer to a question that is still on its way. */
  sending(question: string): string | undefined {
    return this.answers.findLast((answer) => answer.question === question)?.text;
  }

  type(question: string, text: string): void {
    this.drafts.set(question, text);
    this.#kept.delete(question);
    this.#changed();
    this.#sendIn(TYPING_PAUSE);
  }

  /** Hands an answer in, unless it is already on its way. It stays a draft until it is acknowledged. */
  submit(question: string, text: string): void {
    if (this.sending(question) === text) return;
    this.answers.push({ question, text, requestId: newRequestId(), pressedAt: Date.now() });
    this.#kept.delete(question);
    this.drafts.set(question, text);
    this.#changed();
    void this.send();
  }

  /** Forgets a draft once the server has exactly this text. */
  settle(question: string, text: string): void {
    if (this.drafts.get(question) === text) this.drafts.delete(question);
  }

  async send(): Promise<void> {
    if (this.#isSending) return;
    this.#isSending = true;
    try {
      while (this.#hasWork) {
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
  close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    return this.send();
  }

  get #nextDraft(): [string, string] | undefined {
    return [...this.drafts].find(([question]) => !this.#kept.has(question));
  }

  get #hasWork(): boolean {
    return this.answers.length > 0 || this.#nextDraft !== undefined;
  }

  async #sendNext(): Promise<void> {
    const [answer] = this.answers;
    if (answer) {
      const { pressedAt, ...submission } = answer;
      const waited = Math.min(Math.max(Date.now() - pressedAt, 0), LONGEST_WAIT);
      await this.#courier.answer({ ...submission, waited });
      this.answers.shift();
      return;
    }
    const [question, text] = this.#nextDraft!;
    if ((await this.#courier.draft(question, text)) === 'keep') this.#kept.add(question);
    else this.settle(question, text);
  }

  #sendIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.send(), milliseconds);
  }

  #changed(): void {
    try {
      const answers = this.answers.length > 0 ? this.answers : undefined;
      if (this.drafts.size === 0 && !answers) this.#storage().removeItem(this.#key);
      else
        this.#storage().setItem(
          this.#key,
          JSON.stringify({ version: VERSION, drafts: Object.fromEntries(this.drafts), answers }),
        );
    } catch {
      // A failed write is ignored: the page still holds what is typed, and the server has the rest.
    }
    this.#courier.onChange();
  }
}
