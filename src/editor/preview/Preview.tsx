/** The student's view and the key of one variant. */
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useMemo } from 'preact/hooks';
import { MechanismView } from '../../ui/drawing/MechanismView.tsx';
import { PartsList } from '../../ui/drawing/PartsList.tsx';
import { PREVIEW } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';
import { ExerciseView } from '../../player/ExerciseView.tsx';
import { buildSolution } from '../../paper/build-help.ts';
import type { Paper } from '../../paper/paper.ts';
import { PaperFigure } from '../../player/PaperFigure.tsx';
import type { ExerciseProgress, ProgressStore } from '../../player/saved-work.ts';
import { RichText } from '../../player/RichText.tsx';
import { Steps } from '../../player/Steps.tsx';
import * as marker from '../../player/marker.ts';
import { usePractice } from '../../player/use-practice.ts';
import type { Study } from '../../core/study/study.ts';

interface Shown {
  study: Study;
  paper: Paper;
}

function memoryStore(): ProgressStore {
  let kept: ExerciseProgress | undefined;
  return { load: () => ({ progress: kept }), save: (progress) => Boolean((kept = progress)) };
}

function StudentView({ study, paper, store }: Shown & { store: ProgressStore }): JSX.Element | null {
  const practice = usePractice(study.file, paper.lang, store, { askedSeed: () => study.seed, marker });
  if (!practice.isLoaded) return null;
  return (
    <div class="player" data-ready>
      <ExerciseView sitting={practice} variant={study.seed} />
    </div>
  );
}

function KeyView({ study, paper }: Shown): JSX.Element {
  const { lang } = paper;
  return (
    <>
      {study.questions.map((question, index) => {
        const { steps, links } = buildSolution(question, study, lang);
        const requirement = paper.requirements.find(({ name }) => name === question.requirement?.name);
        return (
          <section class="player-panel ed-key">
            <h3 class="eyebrow">{say(PLAYER.question, lang, { number: index + 1 })}</h3>
            <p class="ed-prompt">
              <RichText text={paper.questions[index]!.prompt} naming={paper} />
            </p>
            <Steps steps={steps} naming={paper} />
            {question.ask === 'trace' && <PaperFigure {...{ paper, requirement, links }} />}
          </section>
        );
      })}
    </>
  );
}

/** An error boundary: a valid file may still fail to be drawn or solved, and that must not crash the editor. */
function Guard({ of, lang, children }: { of: unknown; lang: Language; children: ComponentChildren }): JSX.Element {
  const [error, reset] = useErrorBoundary();
  const failed = useMemo(() => error && of, [error]);
  if (error && failed !== of) reset();
  return error ? <p class="status bad">{say(PREVIEW.failed, lang, { detail: String(error) })}</p> : <>{children}</>;
}

/** Trial answers last as long as the questions and the faces that they are about. */
const signatureOf = ({ questions, mechanism }: Study): string =>
  JSON.stringify([questions.map(({ id, ask, requirement }) => [id, ask, requirement?.name]), mechanism]);

/** One of the two views; with no question yet, the drawing alone. It is drawn again only when its variant changes. */
export function Preview({ view, study, paper, lang }: Shown & { view: string; lang: Language }): JSX.Element {
  const signature = useMemo(() => signatureOf(study), [study]);
  const store = useMemo(memoryStore, [signature]);
  const { mechanism, questions, seed } = study;
  return useMemo(
    () => (
      <Guard of={paper} lang={lang}>
        <div class="ed-stack" lang={paper.lang}>
          {view !== 'yaml' && paper.title && <h2 class="ed-title">{paper.title}</h2>}
          {view !== 'yaml' && questions.length === 0 && mechanism && (
            <div class="question-figure">
              <MechanismView
                mechanism={mechanism}
                lang={paper.lang}
                conditions={paper.requirements.flatMap(({ condition }) => condition ?? [])}
                showContacts
              />
              <PartsList mechanism={mechanism} lang={paper.lang} />
            </div>
          )}
          {view === 'student' && questions.length > 0 && (
            <StudentView key={seed + signature} {...{ study, paper, store }} />
          )}
          {view === 'key' && <KeyView {...{ study, paper }} />}
        </div>
      </Guard>
    ),
    [view, paper],
  );
}
