/** What other pages, such as an exercise editor, need from the classroom. */
import type { Teacher } from '../api/accounts/auth.ts';
import type { SavedExercise } from '../api/exercises/exercises.ts';
import type { Session } from '../api/http/account-routes.ts';
import type { Language } from '../../i18n/language.ts';
import { request } from '../shared/api.ts';

/** The signed-in teacher; undefined when there is none, or no classroom behind the site. */
export const signedInTeacher = (lang: Language): Promise<Teacher | undefined> =>
  request<Session>(lang, 'GET', '/session').then(
    ({ teacher }) => teacher,
    () => undefined,
  );

/** Adds a file to the teacher's private exercises, in place of any of the same name. Throws `ApiError`. */
export const savePrivateExercise = (lang: Language, name: string, source: string): Promise<SavedExercise> =>
  request(lang, 'POST', '/teach/exercises', { name, source });
