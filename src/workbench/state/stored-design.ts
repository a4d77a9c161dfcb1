/** A design as the browser stores it and as a link carries it: `{ version: 1, file }`, with a file of format 1. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { MAX_FILE_BYTES } from '../../core/notation/decode-text.ts';
import { studySchema } from '../../core/study/schema/study.ts';
import { checkedDesign, fileOf } from './design.ts';
import type { Design } from './design.ts';

const VERSION = 1;

/** A design, or why there is none. */
export type Restored = Design | 'newer' | 'damaged';

export const storedText = (design: Design): string => JSON.stringify({ version: VERSION, file: fileOf(design) });

export function restored(text: string): Restored {
  try {
    const { version, file } = JSON.parse(text) as { version: number; file: unknown };
    if (version !== VERSION) return version > VERSION ? 'newer' : 'damaged';
    return checkedDesign(studySchema.parse(file));
  } catch {
    return 'damaged';
  }
}

/** The fragment of a share link: `#v1=`, then the stored text deflated, in base64url. A server never sees it. */
export function fragmentOf(design: Design): string {
  const binary = strFromU8(deflateSync(strToU8(storedText(design)), { level: 9 }), true);
  return `#v${VERSION}=${btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The design of a fragment; undefined for one that is an ordinary anchor. */
export function restoredFromFragment(fragment: string): Restored | undefined {
  const [, version, data = ''] = /^#v(\d+)=(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (Number(version) > VERSION) return 'newer';
  try {
    const bytes = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    // A fixed buffer cuts short whatever would inflate past the limit on files.
    return restored(strFromU8(inflateSync(bytes, { out: new Uint8Array(MAX_FILE_BYTES) })));
  } catch {
    return 'damaged';
  }
}
