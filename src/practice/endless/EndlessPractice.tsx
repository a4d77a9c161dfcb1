import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { PRACTICE } from '../../i18n/generator.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { browserStore } from '../../player/browser-store.ts';
import { PracticeView } from '../../player/PracticeView.tsx';
import * as marker from '../../player/marker.ts';
import { usePractice } from '../../player/use-practice.ts';
import { askedDraw, drawOf, ENDLESS, FIRST_DRAW, LENGTHS, queryOf, variantOf } from '../../generator/draw.ts';
import type { Draw } from '../../generator/draw.ts';
import { generateExercise } from '../../generator/generate.ts';

const SEEDS = 999_999;

interface SittingProps {
  draw: Draw;
  lang: Language;
  onNext: (links: number) => void;
}

function DrawnExercise({ draw, lang, onNext }: SittingProps): JSX.Element {
  const { links, seed } = draw;
  const file = useMemo(() => generateExercise(seed, links), [seed, links]);
  const store = useMemo(() => browserStore(ENDLESS), []);
  const practice = usePractice(file, lang, store, { askedSeed: () => variantOf(draw), marker });
  const onward = (
    <>
      <button type="button" class="button small primary" onClick={() => onNext(links)}>
        {say(PRACTICE.another, lang)}
      </button>
      {LENGTHS.includes(links + 1) && (
        <button type="button" class="button small" onClick={() => onNext(links + 1)}>
          {say(PRACTICE.longer, lang)}
        </button>
      )}
    </>
  );
  return (
    <PracticeView practice={practice} praise={{ alone: PRACTICE.solved, helped: PRACTICE.helped }} onward={onward}>
      <span class="hint">{say(PRACTICE.number, lang, { seed })}</span>
    </PracticeView>
  );
}

/** The island of the practice page. The address names the mechanism, so Back returns to the previous one. */
export function EndlessPractice({ lang }: { lang: Language }): JSX.Element {
  const [asked, setAsked] = useState<ReturnType<typeof askedDraw>>();
  const draw = asked?.draw ?? FIRST_DRAW;
  const another = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    const follow = (): void => {
      const found = askedDraw(location.search, drawOf(browserStore(ENDLESS).load().progress?.variants[0]?.seed));
      history.replaceState(null, '', queryOf(found.draw) + location.hash);
      setAsked(found);
    };
    follow();
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function drawAnother(links: number): void {
    const next = { links, seed: String(1 + Math.floor(Math.random() * SEEDS)) };
    history.pushState(null, '', queryOf(next));
    setAsked({ draw: next, isLengthRefused: false });
  }
  // The pressed button disappears with its exercise, so the focus moves to the button that draws another.
  function moveOn(links: number): void {
    drawAnother(links);
    another.current!.focus();
  }

  return (
    <div class="endless not-content" data-draw={asked && variantOf(draw)} data-pagefind-ignore>
      <div class="endless-bar">
        <div role="group" aria-labelledby="chain-length">
          <span id="chain-length" class="eyebrow">
            {say(PRACTICE.length, lang)}
          </span>
          <div class="lengths">
            {LENGTHS.map((links) => (
              <button
                type="button"
                class="button"
                aria-pressed={links === draw.links}
                onClick={() => drawAnother(links)}
              >
                {links}
              </button>
            ))}
          </div>
        </div>
        <button type="button" class="button" ref={another} onClick={() => drawAnother(draw.links)}>
          <span aria-hidden="true">↻</span> {say(PRACTICE.another, lang)}
        </button>
        <span class="sr-only" role="status">
          {say(PRACTICE.number, lang, { seed: draw.seed })}
        </span>
      </div>
      {asked?.isLengthRefused && (
        <p class="status partial" role="alert">
          {say(PRACTICE.badLength, lang, { count: draw.links })}
        </p>
      )}
      <DrawnExercise key={variantOf(draw)} draw={draw} lang={lang} onNext={moveOn} />
    </div>
  );
}
