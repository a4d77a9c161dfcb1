/** What the page and the worker that checks an exercise say to each other. */
import type { Language } from '../../i18n/language.ts';
import type { StudyFile } from '../../core/study/schema/study.ts';
import type { Finding } from './findings.ts';

export interface CheckJob {
  file: StudyFile;
  lang: Language;
}

export interface Checking {
  status: 'running' | 'done' | 'failed';
  /** From 0 to 1. */
  progress: number;
  variants: number;
  findings: Finding[];
}
