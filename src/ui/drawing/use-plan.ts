import { useMemo } from 'preact/hooks';
import type { Axis } from '../../core/solver/mechanism.ts';
import { layOutArrows } from './arrow-layout.ts';
import { describeArrows } from '../../paper/part-names.ts';
import { planSheet, rowsOn, sheetSize } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import type { MechanismViewProps } from './types.ts';

interface Plan {
  sheet: Sheet;
  /** One for each axis that has arrows. */
  layOuts: ReturnType<typeof layOutArrows>[];
  description: string;
  viewBox: string;
}

const AXES = ['horizontal', 'vertical'] as const;

/** What a view keeps while sizes move: its sheet, the rows of its arrows and their description. */
export function usePlan(props: MechanismViewProps): Plan {
  const { mechanism, lang, conditions = [], links = [], reserveRows = 0, picking } = props;
  const arrows = useMemo(() => {
    const rows = {
      horizontal: rowsOn('horizontal', mechanism, conditions, links),
      vertical: rowsOn('vertical', mechanism, conditions, links),
    };
    const used = AXES.filter((axis) => rows[axis].length > 0);
    const tracing = picking?.axis ?? used[0] ?? 'horizontal';
    const count = (axis: Axis): number => {
      const traced = rows[axis].filter(({ kind }) => kind === 'link').length;
      const reserved = axis === tracing ? Math.max(0, reserveRows - traced) : 0;
      return Math.max(0, ...rows[axis].map(({ row }) => row + 1)) + reserved;
    };
    const description = describeArrows(mechanism, conditions, links, lang);
    return { rows, used, description, rowCount: count('horizontal'), columnCount: count('vertical') };
  }, [mechanism, lang, reserveRows, picking?.axis, JSON.stringify([conditions, links])]);
  const sheet = useMemo(() => planSheet(mechanism, arrows.columnCount), [mechanism, arrows.columnCount]);
  return useMemo(() => {
    const { rows, used, description, rowCount, columnCount } = arrows;
    return {
      sheet,
      layOuts: used.map((axis) => layOutArrows(rows[axis], sheet.lanes[axis], sheet.rest.faces)),
      description,
      viewBox: `0 0 ${sheetSize(sheet, rowCount, columnCount).join(' ')}`,
    };
  }, [sheet, arrows]);
}
