// `npm start`. The server runs in this very process, so that no signal has further to go.
import { stopWithNpm } from '../bin/stop-with-npm.mjs';

stopWithNpm();
const { register } = await import('tsx/esm/api');
register();
await import('../src/server/main.ts');
