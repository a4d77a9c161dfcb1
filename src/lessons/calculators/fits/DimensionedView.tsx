import type { JSX } from 'preact';
import { layOutArrows } from '../../../ui/drawing/arrow-layout.ts';
import { Arrow } from '../../../ui/drawing/Arrow.tsx';
import { Balloons } from '../../../ui/drawing/Balloons.tsx';
import { partColour } from '../../../paper/part-colours.ts';
import { pathOf } from '../../../ui/drawing/geometry.ts';
import { labelOf } from '../../../ui/drawing/label.ts';
import { Marks } from '../../../ui/drawing/Marks.tsx';
import { PartsList } from '../../../ui/drawing/PartsList.tsx';
import { planSheet, rowsOn, sheetSize } from '../../../ui/drawing/sheet.ts';
import type { DrawnLink } from '../../../paper/drawn.ts';
import { pickText, type Language } from '../../../i18n/language.ts';
import type { Mechanism } from '../../../core/study/schema/mechanism.ts';
import './fits.css';

interface Props {
  mechanism: Mechanism;
  lang: Language;
  /** From the inside out; `note` is the size as the drawing writes it. */
  dimensions: (Omit<DrawnLink, 'name'> & { name?: string })[];
}

/** A drawing as a design office issues it: its dimensions have two arrowheads and belong to no chain. */
export function DimensionedView({ mechanism, lang, dimensions }: Props): JSX.Element {
  const links = dimensions.map((dimension) => ({ name: '', ...dimension }));
  const [rows, columns] = [rowsOn('horizontal', mechanism, [], links), rowsOn('vertical', mechanism, [], links)];
  const sheet = planSheet(mechanism, columns.length);
  const { parts, faces, guides } = sheet.rest;
  const layouts = [
    layOutArrows(rows, sheet.lanes.horizontal, faces)(faces),
    layOutArrows(columns, sheet.lanes.vertical, faces)(faces),
  ];
  const isAssembly = parts.length > 1;
  const label = [pickText(mechanism.title, lang), ...links.map(({ name, note }) => `${name} ${note}`.trim())];
  return (
    <div class="dimensioned not-content">
      <div class="drawing">
        <svg
          viewBox={`0 0 ${sheetSize(sheet, rows.length, columns.length).join(' ')}`}
          role="img"
          aria-label={label.join('. ')}
        >
          {parts.map(({ behind }) => (
            <Marks marks={behind} />
          ))}
          {parts.map(({ id, marks }) => (
            <g class={isAssembly ? `link-${partColour(mechanism, id)}` : undefined}>
              <Marks marks={marks} hatch={sheet.hatches.get(id)} />
            </g>
          ))}
          <Marks marks={guides} />
          <path class="d-extension" d={pathOf(layouts.flatMap(({ extensions }) => extensions))} />
          {isAssembly && <Balloons mechanism={mechanism} parts={parts} centres={sheet.balloons} />}
          {layouts
            .flatMap(({ arrows }) => arrows)
            .flatMap((line) => [{ ...line, start: line.end, end: line.start, label: labelOf('') }, line])
            .map((line) => (
              <Arrow line={line} name={line.arrow.name} class="dimension" />
            ))}
        </svg>
      </div>
      {isAssembly && <PartsList mechanism={mechanism} lang={lang} />}
    </div>
  );
}
