/**
 * Where each paper's outbox is stored, and the delivery of answers left in the outboxes of papers that are not open.
 */
import { useEffect } from 'preact/hooks';
import type { Receipt } from '../api/work/submit.ts';
import { browserStorage } from '../../ui/storage.ts';
import type { ApiError } from '../shared/api.ts';
import { usePortal } from '../shared/portal.ts';
import type { Portal } from '../shared/portal.ts';
import { Outbox } from './outbox.ts';

export interface Place {
  studentId: string;
  itemId: string;
  variant: number;
}

/** Sent to the window when an answer has been delivered in the background. */
export const DELIVERED = 'maillon:delivered';
const LOOK_EVERY = 5000;

/** Whether an error is temporary, so that the request is worth sending again. */
export const isPassing = ({ code }: ApiError): boolean => ['offline', 'server-fault', 'signed-out'].includes(code);

const prefixOf = (studentId: string): string => `maillon.draft.${studentId}.`;

/** The key of an outbox in the browser's storage. */
export const outboxKey = ({ studentId, itemId, variant }: Place): string =>
  `${prefixOf(studentId)}${itemId}${variant > 0 ? `.${variant}` : ''}`;

/** A route of a student's paper. */
export const routeOf = ({ studentId, itemId }: Place, name: 'draft' | 'answers'): string =>
  `/class/items/${itemId}/${name}?student=${studentId}`;

function placesOf(studentId: string): Place[] {
  try {
    return Object.keys(browserStorage())
      .filter((key) => key.startsWith(prefixOf(studentId)))
      .map((key) => key.slice(prefixOf(studentId).length).split('.'))
      .map(([itemId = '', variant = 0]) => ({ studentId, itemId, variant: Number(variant) }));
  } catch {
    // If storage is unavailable, no answer can have been left in it.
    return [];
  }
}

async function deliver(place: Place, call: Portal['call']): Promise<void> {
  const outbox: Outbox = new Outbox(outboxKey(place), {
    onChange() {},
    // A draft is not urgent, so it stays in the outbox until its paper is opened.
    draft: async () => 'keep',
    async answer(submission) {
      try {
        const { unread } = await call<Receipt>('POST', routeOf(place, 'answers'), {
          ...submission,
          variant: place.variant,
        });
        if (!unread) outbox.settle(submission.question, submission.text);
        dispatchEvent(new Event(DELIVERED));
      } catch (error) {
        if (isPassing(error as ApiError)) throw error;
      }
    },
  });
  if (outbox.answers.length > 0) await outbox.close();
}

/** While the component is on show, sends the student's waiting answers from the places that `isChosen` picks. */
export function useDelivery(studentId: string, isChosen: (place: Place) => boolean): void {
  const { call } = usePortal();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let isOver = false;
    async function look(): Promise<void> {
      for (const place of placesOf(studentId)) if (!isOver && isChosen(place)) await deliver(place, call);
      if (!isOver) timer = setTimeout(look, LOOK_EVERY);
    }
    void look();
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }, []);
}
