// `npm start`. The server runs in this very process, so that no signal has further to go.
import { stopWithNpm } from '../bin/stop-with-npm.mjs';

stopWithNpm();
// Node runs the server's source as it is, in less memory than through a compiler.
await import('../src/node/server/main.ts');
