import katex from 'katex';
import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import type { Language } from '../../i18n/language.ts';
import { buildSolution } from '../../paper/build-help.ts';
import { buildPaper } from '../../paper/build-paper.ts';
import type { Paper, WordedStep } from '../../paper/paper.ts';
import { PaperFigure } from '../../player/PaperFigure.tsx';
import { Steps } from '../../player/Steps.tsx';
import { KATEX_OPTIONS } from '../../site/math.ts';
import type { Study } from '../../core/study/study.ts';
import { QuestionHeading } from './QuestionHeading.tsx';

/** `Steps` leaves its formulas for a script to set, and a printed key has none: they are set here, in their order. */
function typesetSteps(steps: WordedStep[], paper: Paper): string {
  const formulas = steps.flatMap((step) => step.formulas);
  return renderToString(<Steps steps={steps} naming={paper} />).replace(
    /(?<=<span class="typeset">)[^<]*(?=<\/span>)/g,
    () =>
      katex.renderToString(`\\displaystyle ${formulas.shift()!.tex}`, {
        ...KATEX_OPTIONS,
        output: 'html',
        strict: 'ignore',
        throwOnError: false,
      }),
  );
}

/** The worked solution of a variant, with each chain that was to be traced. */
export function WorkedExercise({ study, title, lang }: { study: Study; title: string; lang: Language }): JSX.Element {
  const paper = buildPaper(study, lang);
  return (
    <article class="worked-exercise">
      <h2>{title}</h2>
      {study.questions.map((question, index) => {
        const { steps, links } = buildSolution(question, study, lang);
        const requirement = paper.requirements.find(({ name }) => name === question.requirement?.name);
        return (
          <section class={`worked-question for-${question.ask}`}>
            <QuestionHeading paper={paper} index={index} />
            <div dangerouslySetInnerHTML={{ __html: typesetSteps(steps, paper) }} />
            {question.ask === 'trace' && (
              <figure class="printed-figure">
                <PaperFigure
                  paper={{ ...paper, requirements: [requirement!] }}
                  requirement={requirement}
                  links={links}
                />
              </figure>
            )}
          </section>
        );
      })}
    </article>
  );
}
