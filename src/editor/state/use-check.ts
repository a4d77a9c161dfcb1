import { useEffect, useState } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import type { StudyFile } from '../../core/study/schema/study.ts';
import type { Checking } from './check-job.ts';
import type { CheckJob } from './check-job.ts';

const STARTING: Checking = { status: 'running', progress: 0, variants: 0, findings: [] };

/**
 * `checkExercise` in a worker, started again whenever the file changes. Results for an earlier version of the file are
 * never returned.
 */
export function useCheck(file: StudyFile | undefined, lang: Language): Checking {
  const [last, setLast] = useState<Checking & { file?: StudyFile }>(STARTING);
  useEffect(() => {
    if (!file) return undefined;
    let checking = STARTING;
    const take = (report: Partial<Checking>): void => setLast({ ...(checking = { ...checking, ...report }), file });
    try {
      const worker = new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
      worker.onerror = () => take({ status: 'failed' });
      worker.onmessage = ({ data }: MessageEvent<Partial<Checking>>) => take(data);
      worker.postMessage({ file, lang } satisfies CheckJob);
      return () => worker.terminate();
    } catch {
      return take({ status: 'failed' });
    }
  }, [file, lang]);
  return file && last.file === file ? last : STARTING;
}
