/** A sitting that the server marks and keeps. */
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { OwnLateAnswer } from '../api/work/late-answers.ts';
import type { Sheet } from '../api/work/student-item.ts';
import type { Receipt, Submission } from '../api/work/submit.ts';
import type { Feedback } from '../../paper/paper.ts';
import type { QuestionState, Sitting } from '../../player/sitting.ts';
import type { ApiError } from '../shared/api.ts';
import type { Reload } from '../shared/Loaded.tsx';
import { usePortal } from '../shared/portal.ts';
import { isPassing, outboxKey, routeOf, useDelivery } from './delivery.ts';
import type { Place } from './delivery.ts';
import { Outbox } from './outbox.ts';
import type { LinkState } from './outbox.ts';

export interface GradedSitting extends Sitting {
  link: LinkState;
  /** Why the last answer to the question on show was turned down. */
  refusal?: string;
  /** A question's last late answer, and the draft that it was left with when the paper closed. */
  uncounted(id: string): { late?: OwnLateAnswer; draft?: string };
}

/** An answer that was not recorded: it could not be read, or was refused. */
interface Rejected {
  question: string;
  text: string;
  unread?: Feedback;
  refusal?: string;
}

/** The student at work on a sheet. `reload` fetches the sheet again, when a refusal shows that it is out of date. */
export function useGradedSitting(sheet: Sheet, place: Place, reload: Reload): GradedSitting {
  const { call } = usePortal();
  const { paper, attempts, variant, override } = sheet;
  const [{ questions, access, late = [] }, setKnown] = useState<Receipt>(sheet);
  const [rejected, setRejected] = useState<Rejected>();
  // A new answer replaces a late one, but the sheet must be fetched again for that to show.
  const hasLate = useRef(false);
  hasLate.current = late.length > 0;
  const [, redraw] = useState({});
  useLayoutEffect(() => setKnown(sheet), [sheet]);

  const outbox = useMemo(() => {
    async function refused(error: ApiError): Promise<'keep'> {
      if (isPassing(error)) throw error;
      await reload();
      return 'keep';
    }
    async function received({ question, text }: Submission, receipt: Receipt): Promise<void> {
      if (!receipt.unread) box.settle(question, text);
      // The paper has closed, or has other numbers, since the sheet was fetched.
      if (receipt.variant !== variant) return reload();
      setKnown((known) => ({ ...receipt, late: receipt.late ?? known.late }));
      setRejected(receipt.unread && { question, text, unread: receipt.unread });
      if (receipt.unread) return undefined;
      setTyped(({ [question]: draft, ...others }) =>
        draft === undefined || draft === text ? others : { ...others, [question]: draft },
      );
      return hasLate.current || receipt.late ? reload() : undefined;
    }
    const box: Outbox = new Outbox(outboxKey(place), {
      onChange: () => redraw({}),
      draft: (question, text) =>
        call('PUT', routeOf(place, 'draft'), { question, text, variant }).then(() => {}, refused),
      answer: (submission) =>
        call<Receipt>('POST', routeOf(place, 'answers'), { ...submission, variant }).then(
          (receipt) => received(submission, receipt),
          async (error: ApiError) => {
            await refused(error);
            setRejected({ ...submission, refusal: error.message });
          },
        ),
    });
    return box;
  }, []);
  useDelivery(place.studentId, (other) => other.itemId === place.itemId && other.variant !== variant);
  const [typed, setTyped] = useState(() => ({ ...sheet.drafts, ...Object.fromEntries(outbox.drafts) }));
  const [chosen, goTo] = useState(() => paper.questions.find(({ id }) => !questions[id]?.answer)?.id);
  const current = (paper.questions.find(({ id }) => id === chosen) ?? paper.questions[0]!).id;

  useEffect(() => {
    const warn = (event: Event): void => void (outbox.answers.length > 0 && event.preventDefault());
    addEventListener('beforeunload', warn);
    void outbox.send();
    return () => {
      removeEventListener('beforeunload', warn);
      void outbox.close();
    };
  }, []);

  const typedFor = (id: string): string | undefined => (Object.hasOwn(typed, id) ? typed[id] : undefined);

  function uncounted(id: string): ReturnType<GradedSitting['uncounted']> {
    const last = late.findLast(({ question }) => question === id);
    const draft = typedFor(id);
    const isLeft = access.phase !== 'open' && ![questions[id]?.answer, last?.text, outbox.sending(id)].includes(draft);
    return { late: last, draft: isLeft ? draft : undefined };
  }

  /**
   * The text of the field. Once the field is locked, it is the answer that may count, or else what the student wrote.
   */
  function textOf(id: string, answer: string, isLocked: boolean): string {
    const { late: last, draft } = uncounted(id);
    const waiting = last?.status === 'waiting' ? last.text : undefined;
    if (!isLocked) return typedFor(id) ?? waiting ?? answer;
    return outbox.sending(id) ?? waiting ?? (answer || last?.text || draft || '');
  }

  function stateOf(id: string): QuestionState {
    const { answer = '', attempts: used = 0, feedback, solution } = questions[id] ?? {};
    const isLocked = access.phase !== 'open' || used >= (attempts ?? Infinity);
    const draft = textOf(id, answer, isLocked);
    const unread = rejected?.question === id && !isLocked ? rejected.unread : undefined;
    return {
      draft,
      marked: unread ? rejected!.text : answer,
      attempts: used,
      standing: feedback,
      feedback: unread ?? (isLocked && draft !== answer ? undefined : feedback),
      hints: [],
      graded: { answer, isLocked, isSending: outbox.sending(id) === draft },
      setDraft(text) {
        if (isLocked) return;
        setTyped((drafts) => ({ ...drafts, [id]: text }));
        outbox.type(id, text);
      },
      submit: () => void (isLocked || outbox.submit(id, draft)),
      openSolution: solution && (() => solution),
    };
  }

  return {
    paper,
    current,
    goTo,
    stateOf,
    uncounted,
    override,
    hidesMarks: access.feedback === 'none',
    link: outbox.state,
    refusal: rejected?.question === current ? rejected.refusal : undefined,
  };
}
