/** The files of a SCORM 1.2 package. The command and the print page both use this module. */
import { kindOf } from '../../core/questions/gradings.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';
import { SCORM } from '../../i18n/scorm.ts';
import { NO_WORK } from '../../player/saved-work.ts';
import type { Study } from '../../core/study/study.ts';
import { ExportError, titleOf, variantsOf, withPlainIds } from '../exported.ts';
import type { ExportedExercise, Files } from '../exported.ts';
import { htmlPage } from '../html-page.tsx';
import { LEARNER_SEEDS } from './learner-seed.ts';
import { manifestOf } from './manifest.ts';
import { encodeWork, SUSPEND_LIMIT } from './suspend-data.ts';

/** What `index.html` hands to the script. */
export interface PackageData {
  lang: Language;
  exercises: ExportedExercise[];
}

/** Whether a learner who gives every right answer could be resumed. */
function keysFit(exercises: ExportedExercise[], studies: Study[], lang: Language): boolean {
  const answered = studies.map((study, place) => ({
    id: exercises[place]!.id,
    isHandedIn: true,
    current: study.questions.at(-1)!.id,
    questions: Object.fromEntries(
      study.questions.map((question) => [
        question.id,
        { ...NO_WORK, submitted: kindOf(question).key(question, study, lang) },
      ]),
    ),
  }));
  return encodeWork({ seed: studies[0]!.seed, current: exercises[0]!.id, exercises: answered }).lost === 0;
}

/** The manifest, the page and the player. Throws `VariantError` or `ExportError`. */
export function packageFiles(chosen: readonly ExportedExercise[], lang: Language, assets: Files): Files {
  const exercises = withPlainIds(chosen);
  const count = exercises.length;
  const studies = variantsOf(exercises, '0');
  if (!keysFit(exercises, studies, lang))
    throw new ExportError(say(SCORM.tooMany, lang, { count, limit: SUSPEND_LIMIT }));
  // A variant that cannot be built must stop the teacher now, not one learner later.
  for (let seed = 1; seed < LEARNER_SEEDS; seed++) variantsOf(exercises, String(seed));

  const title = count > 1 ? say(SCORM.title, lang, { count }) : titleOf(exercises[0]!, lang, studies[0]);
  const data = JSON.stringify({ lang, exercises } satisfies PackageData).replaceAll('<', '\\u003c');
  const page = htmlPage(
    lang,
    title,
    <link rel="stylesheet" href="player.css" />,
    <>
      <noscript>{say(PLAYER.needsScript, lang)}</noscript>
      <main />
      <script type="application/json" id="exercises" dangerouslySetInnerHTML={{ __html: data }} />
      <script src="player.js" />
    </>,
  );
  const files = { 'index.html': page, ...assets };
  return { 'imsmanifest.xml': manifestOf(exercises[0]!.id, title, Object.keys(files)), ...files };
}
