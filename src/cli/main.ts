#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { Refusal } from '../core/refusal.ts';
import { addBank } from './commands/bank.ts';
import { addBuild } from './commands/build.ts';
import { addCalendars } from './commands/calendars.ts';
import { addChurchDate } from './commands/church-date.ts';
import { addConvert } from './commands/convert.ts';
import { addCount } from './commands/count.ts';
import { addDate } from './commands/date.ts';
import { addDay } from './commands/day.ts';
import { addEaster } from './commands/easter.ts';
import { addExport } from './commands/export.ts';
import { addIntercalate } from './commands/intercalate.ts';
import { addLeave } from './commands/leave.ts';
import { addPrint } from './commands/print.ts';
import { addPublishing } from './commands/publishing.ts';
import { addRegions } from './commands/regions.ts';
import { addSchedule } from './commands/schedule.ts';
import { addSky } from './commands/sky.ts';
import { addSun } from './commands/sun.ts';
import { addTable } from './commands/table.ts';
import { addTime } from './commands/time.ts';
import { loadContext } from './context.ts';
import { VERSION } from './package.ts';

const EXAMPLES = `
Examples:
  almanak day 2027-06-05
  almanak bank add 23.12.2026 1
  almanak export dk --from 2027 --to 2029 --format csv --out dk.csv
  almanak easter 2027 --explain
  almanak convert 1700-02-18 --from denmark --to gregorian
  almanak build --site https://example.github.io/almanak/`;

const program = new Command('almanak')
  .description('Danish holidays, day types and bank days, and Western and Orthodox Easter.')
  .version(VERSION)
  .option('--config <file>', 'the settings (default: almanak.config.json, if it is here)')
  .option('--json', 'print for scripts, not for people')
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'almanak:')) })
  .addHelpText('after', EXAMPLES)
  .hook('preAction', loadContext)
  .exitOverride();

// prettier-ignore
const commands = [addBuild, addCalendars, addExport, addDay, addCount, addBank, addEaster, addConvert, addRegions, addDate, addTime, addIntercalate, addSky, addSun, addChurchDate, addLeave, addPrint, addPublishing, addSchedule, addTable];
for (const add of commands) add(program);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has all that it wants.
  if (error.code === 'EPIPE') process.exit(0);
  console.error(`almanak: Cannot write the output: ${error.message}.`);
  process.exit(1);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof Refusal) console.error(error.message.replace(/^/gm, 'almanak: '));
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError ? error.exitCode : 1;
}
