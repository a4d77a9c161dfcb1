import { useMemo, useRef } from 'preact/hooks';
import { BUNDLED_MECHANISMS } from '../../ui/pick/bundled-mechanisms.ts';
import { parseStudy } from '../../core/study/parse-study.ts';
import type { StudyFile } from '../../core/study/schema/study.ts';
import { StudyError } from '../../core/study/study-error.ts';
import type { Study } from '../../core/study/study.ts';
import { readYaml } from '../../core/study/yaml-source.ts';
import type { YamlSource } from '../../core/study/yaml-source.ts';
import { useSettled } from '../../ui/fields/use-settled.ts';
import { orFault } from './or-fault.ts';

/** How long typing must pause before the text is judged. */
const PAUSE_MILLISECONDS = 300;

export interface Reading {
  /** The last text that was YAML, for the form. */
  yaml?: YamlSource;
  /** Whether the present text is not valid YAML, so that the form cannot change it. */
  isBroken: boolean;
  /** Whether typing has not paused yet, so that the fields below describe an older text. */
  isPending: boolean;
  /** The file, when it is sound. */
  file?: StudyFile;
  fault?: StudyError;
  /** The last variant that could be built. */
  study?: Study;
}

function useLastSound<T>(result: T | StudyError): T | undefined {
  const last = useRef<T>();
  if (!(result instanceof StudyError)) last.current = result;
  return last.current;
}

/** Parses a text and builds its variant for a seed, keeping the last good form and variant while it is faulty. */
export function useReading(text: string, seed: string): Reading {
  const settled = useSettled(text, PAUSE_MILLISECONDS);
  const yaml = useMemo(() => orFault(() => readYaml(text)), [text]);
  const parsed = useMemo(() => orFault(() => parseStudy(settled, BUNDLED_MECHANISMS)), [settled]);
  const study = useMemo(
    () => (parsed instanceof StudyError ? parsed : orFault(() => parsed.variant(seed))),
    [parsed, seed],
  );
  return {
    yaml: useLastSound(yaml),
    isBroken: yaml instanceof StudyError,
    isPending: settled !== text,
    file: parsed instanceof StudyError ? undefined : parsed.file,
    fault: study instanceof StudyError ? study : undefined,
    study: useLastSound(study),
  };
}
