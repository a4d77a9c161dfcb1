/** What parts and faces are called, on the drawing and aloud. */
import { DRAWING, USUAL_FACES } from '../i18n/drawing.ts';
import { pickText, say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { partOf } from '../core/solver/mechanism.ts';
import type { FaceId } from '../core/solver/mechanism.ts';
import type { Mechanism } from '../core/study/schema/mechanism.ts';
import type { DrawnCondition } from './drawn.ts';
import type { DrawnLink } from './drawn.ts';

/** What a part's balloon shows: its key, or its rank when some key is too long for a balloon. */
export function partNumber(mechanism: Mechanism, part: string): string {
  const ids = Object.keys(mechanism.parts);
  return ids.every((id) => id.length <= 2) ? part : String(ids.indexOf(part) + 1);
}

/** "Roller (3)", or "Part 3" for one without a name. */
export function partName(mechanism: Mechanism, part: string, lang: Language): string {
  const name = pickText(mechanism.parts[part]?.name, lang);
  return name ? `${name} (${partNumber(mechanism, part)})` : `${say(DRAWING.part, lang)} ${part}`;
}

/** "Roller (3), left face". */
export function faceName(mechanism: Mechanism, face: FaceId, lang: Language): string {
  const part = partOf(face);
  const name = face.slice(part.length + 1);
  const given = pickText(mechanism.parts[part]?.faceNames?.[name], lang);
  const usual = Object.hasOwn(USUAL_FACES, name) ? USUAL_FACES[name]! : DRAWING.face;
  return `${partName(mechanism, part, lang)}, ${given || say(usual, lang, { name })}`;
}

/** The arrows of a drawing, in words. */
export function describeArrows(
  mechanism: Mechanism,
  conditions: DrawnCondition[],
  links: DrawnLink[],
  lang: Language,
): string {
  const sentence = (kind: 'condition' | 'link', { name, note, from, to }: DrawnLink): string =>
    say(DRAWING[kind], lang, {
      name: note ? `${name} (${note})` : name,
      from: faceName(mechanism, from, lang),
      to: faceName(mechanism, to, lang),
    });
  return [
    ...conditions.flatMap((one) => [sentence('condition', one), ...(one.state ? [say(DRAWING[one.state], lang)] : [])]),
    ...links.flatMap((one) => [sentence('link', one), ...(one.faulty ? [say(DRAWING.faulty, lang)] : [])]),
  ].join(' ');
}
