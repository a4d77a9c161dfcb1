import { LRUCache } from 'lru-cache';
import { studySchema } from '../../../core/study/schema/study.ts';
import type { StudyFile } from '../../../core/study/schema/study.ts';

const files = new LRUCache<string, StudyFile>({ max: 200, memoMethod: (json) => studySchema.parse(JSON.parse(json)) });

/** A file from the database. It goes through today's schema again, which fills in keys that are newer than it is. */
export const storedFile = (json: string): StudyFile => files.memo(json);
