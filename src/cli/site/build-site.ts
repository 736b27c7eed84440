import { explained, mistake } from '../../config/mistake.ts';
import { feedYearsOf, type SiteInput } from '../../config/site-input.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { formatDay } from '../../core/date/write.ts';
import { hasYear } from '../../core/refusal.ts';
import { PHASE_YEARS } from '../../core/sky/phases.ts';
import { context } from '../context.ts';
import { astroConfig } from './astro-config.ts';
import { canRunAstro, rerunOnNewerNode } from './newer-node.ts';
import { checkOutputFolder, replaceFolder } from './output-folder.ts';

export async function buildSite(input: SiteInput, out: string): Promise<void> {
  const { today, years } = input;
  const { from, horizon } = feedYearsOf(input);
  try {
    checkInput(input);
    const target = checkOutputFolder(out);
    if (!canRunAstro()) return await rerunOnNewerNode();

    const say = context.json ? console.error : console.log;
    say(`Building for ${formatDay(today)}: pages for ${years.from}–${years.to}, feeds for ${from}–${horizon} …`);
    const started = performance.now();
    const files = await replaceFolder(target, (workFolder, siteFolder) => runAstro(input, workFolder, siteFolder));
    const count = (ending: string): number => files.filter((file) => file.endsWith(ending)).length;
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    say(`Wrote ${count('.html')} pages and ${count('.ics')} feeds to ${out} in ${seconds} s.`);
    if (context.json)
      console.log(JSON.stringify({ out, pages: count('.html'), feeds: count('.ics'), files: files.length }));
  } catch (error) {
    throw explained(error, `build into ${out}`);
  }
}

function checkInput(input: SiteInput): void {
  const { from, thisYear, horizon } = feedYearsOf(input);
  if (!hasYear({ firstYear: 1771, lastYear: PHASE_YEARS.lastYear }, thisYear)) {
    throw mistake(
      `--today: a site can be built for the years 1771–${PHASE_YEARS.lastYear}, not ${yearOf(input.today)}.`,
    );
  }
  if (from > horizon)
    throw mistake(`feeds.from in the settings is ${from}, which is after the horizon, ${horizon}. Lower it.`);
}

/** Astro keeps scratch files in the current folder, so it runs from the work folder. */
async function runAstro(input: SiteInput, workFolder: string, siteFolder: string): Promise<void> {
  const usersFolder = process.cwd();
  process.env['ASTRO_TELEMETRY_DISABLED'] = '1';
  process.env['NODE_ENV'] = 'production';
  const { build } = await import('astro');
  process.chdir(workFolder);
  try {
    await build({ ...astroConfig(input, workFolder), configFile: false, outDir: siteFolder, logLevel: 'silent' });
  } catch (error) {
    // The bundler is native code, and tells of a full disk only in words.
    const cause = /(\w[^\n:]*) \(os error \d+\)/.exec(String(error))?.[1];
    throw cause ? Object.assign(new Error(cause.toLowerCase()), { syscall: 'write', code: 'UNKNOWN' }) : error;
  } finally {
    process.chdir(usersFolder);
  }
}
