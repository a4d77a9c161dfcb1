import type { JSX } from 'preact';
import { CLASSES } from '../../../i18n/iso-fits.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { isHole, SHAFT_LETTERS, type ToleranceClass } from '../../../core/solver/iso286/classes.ts';
import { gradeName, GRADES } from '../../../core/solver/iso286/grades.ts';

interface Props {
  lang: Language;
  value: ToleranceClass;
  onChange: (value: ToleranceClass) => void;
}

/** The letter and the grade of a class. A hole stays a hole, and a shaft a shaft. */
export function ClassSelect({ lang, value, onChange }: Props): JSX.Element {
  const hole = isHole(value);
  return (
    <fieldset class="class-select">
      <legend>{say(hole ? CLASSES.hole : CLASSES.shaft, lang)}</legend>
      <select
        class="field"
        aria-label={say(CLASSES.letter, lang)}
        autocomplete="off"
        value={value.letter}
        onChange={({ currentTarget }) => onChange({ ...value, letter: currentTarget.value })}
      >
        {SHAFT_LETTERS.map((letter) => (hole ? letter.toUpperCase() : letter)).map((letter) => (
          <option value={letter}>{letter}</option>
        ))}
      </select>
      <select
        class="field"
        aria-label={say(CLASSES.grade, lang)}
        autocomplete="off"
        value={value.grade}
        onChange={({ currentTarget }) => onChange({ ...value, grade: Number(currentTarget.value) })}
      >
        {GRADES.map((grade) => (
          <option value={grade}>{gradeName(grade)}</option>
        ))}
      </select>
    </fieldset>
  );
}
