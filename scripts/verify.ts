import { Command } from 'commander';
import { run } from './run.ts';
import { siteProblems } from './site-checks.ts';

await run(
  new Command('verify')
    .description('Check a built site’s feeds, links, horizons and size.')
    .argument('[folder]', 'the built site', 'dist')
    .action((folder: string) => {
      const problems = siteProblems(folder);
      if (problems.length > 0) throw new Error(`${problems.join('\n')}\n${folder} is not fit to publish.`);
      console.log(`${folder} is fit to publish.`);
    }),
);
