import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../files/project-root.ts';
import { LANGUAGES } from '../../i18n/language.ts';
import { allocateCommand } from './allocate-command.ts';
import { batchCommand } from './batch-command.ts';
import { checkCommand } from './check-command.ts';
import { gradeCommand } from './grade-command.ts';
import { solveCommand } from './solve-command.ts';
import { withTableFlags } from './table-flags.ts';

const { version } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8')) as {
  version: string;
};
const { LC_ALL, LC_MESSAGES, LANG } = process.env;
const systemLanguage = (LC_ALL || LC_MESSAGES || LANG)?.startsWith('fr') ? 'fr' : 'en';

// `maillon … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

const program = new Command('maillon')
  .description('Solve dimension chains, and grade exercises on them.')
  .version(version)
  .showHelpAfterError();

const command = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .option('--json', 'print one JSON object a line, with unrounded numbers')
    .addOption(
      new Option('--lang <lang>', 'the language of tables and messages').choices(LANGUAGES).default(systemLanguage),
    );

const solve = command('solve', 'give the chain and the limits of each requirement')
  .argument('<file...>', 'studies or exercises in YAML or JSON, or tables of links in CSV or XLSX')
  .option('--seed <seed>', 'the variant to solve')
  .action(solveCommand);
withTableFlags(solve);

const allocate = command('allocate', 'share out the widest tolerances that meet every requirement')
  .argument('<file...>', 'studies in YAML or JSON, or tables of links in CSV or XLSX')
  .addOption(new Option('--by <rule>', 'how to share').choices(['weight', 'equal', 'cost']).default('weight'))
  .addOption(
    new Option('--round <to>', 'round down, to the micrometre or to ISO grades').choices(['micrometre', 'grade']),
  )
  .option('--seed <seed>', 'the variant to allocate')
  .action(allocateCommand);
withTableFlags(allocate);

const batch = command('batch', 'give the mean, the scatter and the capability of measured parts')
  .argument('<file...>', 'measurements in CSV, text or XLSX')
  .option('--size <size>', 'the size to judge them against, as in "10 ±0.1", "10 h9" or "10 (0.03)"')
  .action(batchCommand);
withTableFlags(batch);

const grade = command('grade', 'mark a sheet of answers')
  .argument('<exercise>', 'the exercise file')
  .argument('<answers>', 'CSV, XLSX or JSON, with the columns student, seed (optional) and one a question')
  .option('--seed <seed>', 'the variant of rows that have no seed')
  .action(gradeCommand);
withTableFlags(grade, false);

command('check', 'prove exercises sound on 200 variants each')
  .argument('[file...]', 'exercise files; without any, the whole bank')
  .action(checkCommand);

const exporting = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .argument('<exercise...>', 'exercise files, in the order wanted')
    .addOption(new Option('--lang <lang>', 'the language of the exercises').choices(LANGUAGES).default(systemLanguage));

exporting('print', 'write numbered copies to print, with their key and answer sheets')
  .requiredOption('--out <folder>', 'the folder to write them in')
  .option('--copies <count>', 'how many copies', '1')
  .option('--seed <first>', 'the variant of the first copy; the others follow', '1')
  .action(async (files, flags) => (await import('./print-command.ts')).printCommand(files, flags));

exporting('scorm', 'write a SCORM 1.2 package for a learning platform')
  .requiredOption('--out <file>', 'the zip file to create')
  .action(async (files, flags) => (await import('./scorm-command.ts')).scormCommand(files, flags));

// The classroom's libraries are slow to load, so these commands are imported only when they run.
const onClassroom = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .option('--data <folder>', 'the folder of the SQLite database (default: MAILLON_DATA, or maillon-data)');

onClassroom('serve', 'serve the course and the classroom')
  .option('--port <port>', 'the port (default: PORT, or 4321)')
  .option('--host <address>', 'the address to listen on (default: MAILLON_HOST, or 127.0.0.1)')
  .action(async (flags) => (await import('./serve-command.ts')).serveCommand(flags));

onClassroom('backup', "copy the classroom's database, even while the server runs")
  .argument('<file>', 'the file to create')
  .action(async (file, flags) => (await import('./backup-command.ts')).backupCommand(file, flags));

onClassroom('reset-password', 'print a one-time link at which a teacher chooses a new password')
  .argument('<email>', "the teacher's address")
  .action(async (email, flags) => (await import('./reset-password-command.ts')).resetPasswordCommand(email, flags));

await program.parseAsync();
