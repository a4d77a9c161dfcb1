import { useMemo, useState } from 'preact/hooks';
import { fileStem } from '../../files/file-stem.ts';
import { saveFile } from '../../ui/pick/save-file.ts';
import { wordFileError } from '../../i18n/file-errors.ts';
import { pickText, say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { phrase } from '../../i18n/phrase.ts';
import { WORKBENCH } from '../../i18n/workbench.ts';
import type { Sheet } from '../../core/notation/sheet/sheet.ts';
import { TableError } from '../../core/notation/table.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { checkedDesign } from '../state/design.ts';
import type { Design } from '../state/design.ts';
import { evaluate } from '../state/evaluate.ts';
import type { DesignActions } from '../state/use-design.ts';
import { joinedDesign } from './join-design.ts';
import type { Incoming } from './read-design.ts';
import type * as Reader from './read-design.ts';
import type { FileKind } from './write-design.ts';

type Arrival = Incoming | Sheet[];

export interface Remark {
  tone: 'good' | 'partial' | 'bad';
  text: string;
}

export interface Exchange {
  open: (file: File) => Promise<boolean>;
  /** Whether the text could be used. */
  paste: (text: string) => Promise<boolean>;
  download: (kind: FileKind) => Promise<boolean>;
}

/** Files and cells, in and out, with what came of the last of them. Their readers and writers load at first use. */
export function useExchange(actions: DesignActions, lang: Language): [Exchange, Remark | undefined] {
  const [last, setLast] = useState<{ remark?: Remark; design: Design }>();
  const exchange = useMemo((): Exchange => {
    const tell = (remark?: Remark): void => setLast({ remark, design: actions.current() });
    const attempt = async (source: string, work: () => Promise<Remark | undefined>): Promise<boolean> => {
      try {
        tell(await work());
        return true;
      } catch (error) {
        const isKnown = error instanceof StudyError || error instanceof TableError;
        const cause = isKnown
          ? wordFileError(error, source, lang)
          : say(WORKBENCH.failed, lang, { detail: String(error) });
        tell({ tone: 'bad', text: `${cause} ${say(WORKBENCH.unchanged, lang)}` });
        return false;
      }
    };
    const take = (incoming: Incoming): Remark => {
      const { file } = incoming;
      const joined = joinedDesign(actions.current(), incoming);
      if (joined) actions.edit(() => joined);
      else actions.replace(checkedDesign(file));
      const counts = {
        count: Object.keys(file.dimensions).length,
        requirements: Object.keys(file.requirements).length,
      };
      return { tone: 'good', text: phrase(joined ? WORKBENCH.joined : WORKBENCH.opened, counts, [], { lang }) };
    };
    /** A table goes through the preview, where the user may give it up. */
    const bring = async (
      source: string,
      read: (reader: typeof Reader) => Arrival | Promise<Arrival>,
    ): Promise<boolean> => {
      let incoming: Incoming | undefined;
      await attempt(source, async () => {
        const arrival = await read(await import('./read-design.ts'));
        incoming = Array.isArray(arrival)
          ? await (await import('./preview-links.ts')).previewLinks(source, arrival, lang)
          : arrival;
        return incoming && take(incoming);
      });
      return incoming !== undefined;
    };
    return {
      open: (file) => bring(file.name, ({ readFile }) => readFile(file)),
      paste: (text) => bring(say(WORKBENCH.pasted, lang), ({ readPasted }) => readPasted(text)),
      download: (kind) =>
        attempt('', async () => {
          const design = actions.current();
          const name = fileStem(pickText(design.rest.title, lang));
          saveFile(
            `${name}.${kind}`,
            await (await import('./write-design.ts')).blobOf(kind, design, evaluate(design), lang),
          );
          return undefined;
        }),
    };
  }, []);
  return [exchange, last?.design === actions.current() ? last.remark : undefined];
}
