/** A SCORM 1.2 run-time with the habits of Moodle's, for unit tests and, as text, for pages. */

export interface Server {
  /** What is stored for the attempt. */
  held: Record<string, string>;
  /** `failing` answers 503. `unreachable` makes the run-time fall back on a beacon, which is lost. */
  state: 'up' | 'failing' | 'unreachable';
  requests: number;
  /** The elements that were given a value that Moodle refuses. */
  refused: string[];
  isFinished?: boolean;
}

/** The API of one launch. It refers to nothing outside itself, so that a page can run its source. */
export function moodleApi(server: Server, learner: string, mode = 'normal') {
  const score = (value: string) => /^\d{1,3}(\.\d*)?$/.test(value) && Number(value) <= 100;
  const writable: Record<string, (value: string) => boolean> = {
    'cmi.core.lesson_status': (value) => /^(passed|completed|failed|incomplete|browsed)$/.test(value),
    'cmi.core.score.raw': score,
    'cmi.core.score.min': score,
    'cmi.core.score.max': score,
    'cmi.core.exit': (value) => /^(time-out|suspend|logout|)$/.test(value),
    'cmi.core.session_time': (value) => /^\d{2,4}:\d\d:\d\d$/.test(value),
    'cmi.suspend_data': (value) => value.length <= 4096,
  };
  const values: Record<string, string | number> = {
    'cmi.core.lesson_status': 'not attempted',
    ...server.held,
    'cmi.core.student_id': learner,
    'cmi.core.lesson_mode': mode,
  };
  const sent = { ...values };

  function store(): string {
    // Only what changed is sent, and it counts as sent whatever becomes of the request. The mode makes no difference.
    const changed = Object.keys(values).filter((element) => values[element] !== sent[element]);
    Object.assign(sent, values);
    server.requests++;
    if (server.state === 'up') for (const element of changed) server.held[element] = String(values[element]);
    return String(server.state !== 'failing');
  }

  return {
    LMSInitialize: () => 'true',
    LMSGetValue: (element: string) => values[element] ?? '',
    LMSSetValue(element: string, value: string) {
      if (!writable[element]?.(value)) return (server.refused.push(element), 'false');
      // Scores are compared as numbers, so "13.330" is no change from "13.33".
      values[element] = writable[element] === score ? Number(value) : value;
      return 'true';
    },
    LMSCommit: store,
    LMSFinish() {
      if (values['cmi.core.lesson_status'] === 'not attempted') values['cmi.core.lesson_status'] = 'completed';
      server.isFinished = true;
      return store();
    },
  };
}

export const moodleServer = (held: Record<string, string> = {}): Server => ({
  held: { ...held },
  state: 'up',
  requests: 0,
  refused: [],
});
