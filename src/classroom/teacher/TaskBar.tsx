import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import type { TaskProgress } from '../api/workers/pool.ts';
import type { Task } from '../api/workers/tasks.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { TASK_PROGRESS } from '../../i18n/task-progress.ts';
import { request } from '../shared/api.ts';
import './task-bar.css';

/** A task that ends sooner shows nothing, so that the page does not flicker. */
const EVERY_MILLISECONDS = 400;

interface Props {
  lang: Language;
  /** The tasks that the request goes through, in order. */
  tasks: [Task, ...Task[]];
}

/** How far the server has come with a request. It is shown for as long as that request is unanswered. */
export function TaskBar({ lang, tasks }: Props): JSX.Element | null {
  const [progress, setProgress] = useState<TaskProgress>();
  const id = useId();
  useEffect(() => {
    let isShown = true;
    async function look(): Promise<void> {
      if (!isShown) return;
      const all = await request<TaskProgress[]>(lang, 'GET', '/teach/tasks').catch(() => []);
      const own = all.findLast(({ task }) => tasks.includes(task));
      // Between two tasks, or when another server process answers, the last known progress stays on screen.
      setProgress((last) => own ?? last ?? { task: tasks[0], isWaiting: false, done: 0, total: 0 });
      setTimeout(look, EVERY_MILLISECONDS);
    }
    setTimeout(look, EVERY_MILLISECONDS);
    return () => void (isShown = false);
  }, []);

  if (!progress) return null;
  const { task, isWaiting, done, total } = progress;
  const unit = total > 0 && (task === 'check' ? TASK_PROGRESS.variants : TASK_PROGRESS.scripts);
  return (
    <div class="task-bar">
      <span id={id} role="status">
        {say(TASK_PROGRESS[isWaiting ? 'waiting' : task], lang)}
      </span>
      {unit && <span class="task-count">{say(unit, lang, { done, total })}</span>}
      {unit ? (
        <progress key="counted" aria-labelledby={id} value={done} max={total} />
      ) : (
        <progress key="uncounted" aria-labelledby={id} />
      )}
    </div>
  );
}
