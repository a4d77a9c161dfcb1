/** The script of a package: the entry of `player.js`. */
import { render } from 'preact';
import { browserStorage } from '../../ui/storage.ts';
import { connect, findApi } from './lms.ts';
import type { PackageData } from './package-files.tsx';
import { reachability } from './reachability.ts';
import { ScormPlayer } from './ScormPlayer.tsx';
import { Session } from './session.ts';
import './scorm.css';

const RETRY_MILLISECONDS = 30_000;

const { lang, exercises } = JSON.parse(document.getElementById('exercises')!.textContent!) as PackageData;
const api = findApi(window);
const session = new Session(exercises, api && connect(api), {
  isReachable: reachability(location.href),
  storage: browserStorage,
});

// Browsers may block a platform's request from a page that is closing, so drafts are sent as soon as it is left.
addEventListener('blur', () => session.flush());
document.addEventListener('visibilitychange', () => document.hidden && session.flush());
addEventListener('pagehide', ({ persisted }) => (persisted ? session.flush() : session.finish()));

const isUnsaved = (): boolean => session.notices.has('unsaved');
addEventListener('online', () => session.flush());
setInterval(() => isUnsaved() && session.commit(), RETRY_MILLISECONDS);
addEventListener('beforeunload', (event) => void (isUnsaved() && event.preventDefault()));

render(<ScormPlayer session={session} lang={lang} />, document.querySelector('main')!);
