import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BlocksView } from '../ui/charts/blocks/BlocksView.tsx';
import type { DrawnLink } from '../paper/drawn.ts';
import { GRADED } from '../i18n/graded.ts';
import { isPlural, say } from '../i18n/language.ts';
import { PLAYER } from '../i18n/player.ts';
import { TABLES } from '../i18n/questions.ts';
import { formatNumber } from '../core/notation/format.ts';
import { FeedbackView } from './FeedbackView.tsx';
import { Givens } from './Givens.tsx';
import { AnswerInput } from './inputs/AnswerInput.tsx';
import type { PaperRequirement, WordedStep } from '../paper/paper.ts';
import { PaperFigure } from './PaperFigure.tsx';
import { RichText } from './RichText.tsx';
import type { Sitting } from './sitting.ts';
import type { WorkedSolution } from '../paper/paper.ts';
import { Steps } from './Steps.tsx';
import { useEvidence } from './use-evidence.ts';
import { tracedLinks, useTrace } from './use-trace.ts';

/** The chain to draw: the given one, or else the student's own. */
function chainOf(
  requirement: PaperRequirement | undefined,
  { paper, current, stateOf }: Sitting,
): DrawnLink[] | undefined {
  const traces = paper.questions.filter(
    (question) => question.ask === 'trace' && question.requirement === requirement?.name,
  );
  const trace = traces.find(({ id }) => id === current) ?? traces[0];
  return trace ? tracedLinks(stateOf(trace.id).draft, requirement!, paper) : requirement?.links;
}

/** The question on show: its prompt, the drawing and data, the field, and what comes back. `children` close it. */
export function QuestionView({ sitting, children }: { sitting: Sitting; children?: ComponentChildren }): JSX.Element {
  const { paper, current, goTo } = sitting;
  const { lang, questions } = paper;
  const index = questions.findIndex(({ id }) => id === current);
  const [question, next] = [questions[index]!, questions[index + 1]];
  const state = sitting.stateOf(current);
  const requirement = paper.requirements.find(({ name }) => name === question.requirement);
  const isTrace = question.ask === 'trace';
  const picking = useTrace(state, isTrace ? requirement : undefined, paper);
  const [solution, setSolution] = useState<WorkedSolution>();
  const Evidence = useEvidence(Boolean(state.draft || state.feedback));

  const isFresh = state.draft === state.marked;
  const isRight = isFresh && state.feedback?.status === 'correct';
  const { graded } = state;
  const isDone = isRight || graded?.isLocked || (sitting.hidesMarks && isFresh && Boolean(graded?.answer));
  const diagnoses = (isFresh || !isTrace ? state.feedback?.diagnoses : undefined) ?? [];
  const pointed = solution || isRight ? [] : diagnoses.length > 0 ? diagnoses : state.hints.slice(-1);
  const points = formatNumber(question.points, lang);
  const panel = (title: string, steps: WordedStep[]): JSX.Element => (
    <section class="player-panel">
      <h3 class="eyebrow">{title}</h3>
      <Steps steps={steps} naming={paper} />
    </section>
  );

  return (
    <div class="question">
      <header class="question-prompt">
        <h2 class="eyebrow" tabIndex={-1}>
          {say(PLAYER.questionOf, lang, { number: index + 1, count: questions.length })} ·{' '}
          {say(isPlural(question.points, lang) ? PLAYER.points : PLAYER.point, lang, { points })}
        </h2>
        <p>
          <RichText text={question.prompt} naming={paper} />
        </p>
        {question.note && <p class="hint">{question.note}</p>}
      </header>

      <div class="question-figure">
        <PaperFigure
          paper={paper}
          requirement={requirement}
          links={solution?.links ?? chainOf(requirement, sitting)}
          pointed={pointed}
          faulty={isTrace && !solution ? diagnoses.flatMap(({ links }) => links) : []}
          picking={
            solution || graded?.isLocked ? undefined : picking && { ...picking, isWaiting: sitting.isLoaded === false }
          }
        />
        {question.blocks && <BlocksView description={say(TABLES.picture, lang)} blocks={question.blocks} annotated />}
        {!isTrace && <Givens paper={paper} requirement={requirement} question={question} />}
      </div>

      <div class="question-work">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            state.submit();
          }}
        >
          <fieldset class="answer" role="none" disabled={graded?.isLocked}>
            <AnswerInput
              question={question}
              paper={paper}
              draft={state.draft}
              onDraft={state.setDraft}
              selected={picking?.selected}
            />
          </fieldset>
          <div class="button-row">
            {!graded?.isLocked && (
              <button class={isDone ? 'button' : 'button primary'} aria-disabled={graded?.isSending}>
                {say(graded ? (graded.isSending ? GRADED.sending : GRADED.submit) : PLAYER.check, lang)}
              </button>
            )}
            {next && (
              <button type="button" class={isDone ? 'button primary' : 'button'} onClick={() => goTo(next.id)}>
                {say(PLAYER.next, lang)}
              </button>
            )}
          </div>
        </form>
        {state.feedback && !isFresh && <p class="hint">{say(PLAYER.edited, lang)}</p>}
        <FeedbackView state={state} points={sitting.override ? undefined : question.points} paper={paper} />
        {children}
        {Evidence && state.feedback && <Evidence feedback={state.feedback} paper={paper} />}
        <div aria-live="polite">{state.hints.length > 0 && panel(say(PLAYER.hints, lang), state.hints)}</div>
        <div class="button-row help">
          {state.nextHint && !isRight && (
            <button type="button" class="button small quiet" onClick={state.nextHint}>
              {say(state.hints.length > 0 ? PLAYER.anotherHint : PLAYER.hint, lang)}
            </button>
          )}
          {state.openSolution && (
            <button
              type="button"
              class="button small quiet"
              aria-expanded={Boolean(solution)}
              onClick={async () => setSolution(solution ? undefined : await state.openSolution!())}
            >
              {say(solution ? PLAYER.hideSolution : PLAYER.showSolution, lang)}
            </button>
          )}
        </div>
        {solution && panel(say(PLAYER.solution, lang), solution.steps)}
      </div>
    </div>
  );
}
