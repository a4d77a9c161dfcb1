// `npm start`: builds the site if its sources have changed, then serves it.
// It takes the options of `maillon serve`, and --no-build.
import { Command } from 'commander';
import { serve } from './serve.ts';
import { readSettings, reportingStartErrors } from './settings.ts';
import type { Flags } from './settings.ts';

const flags = new Command('npm start --')
  .option('--port <port>')
  .option('--host <address>')
  .option('--data <folder>')
  .option('--no-build')
  .parse()
  .opts<Flags & { build: boolean }>();

await reportingStartErrors(() => serve(readSettings(flags), flags.build ? 'if-changed' : 'never'));
