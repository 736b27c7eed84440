import { Command } from 'commander';
import { changesBetween } from './changes.ts';
import { siteReader } from './published.ts';
import { report } from './report.ts';
import { run } from './run.ts';

await run(
  new Command('compare')
    .description('Compare a built site’s feeds with the published ones, and fail if subscribers would lose something.')
    .argument('<published>', 'the published site’s address, or a folder')
    .argument('[folder]', 'the built site', 'dist')
    .option('--allow-loss', 'report losses, but pass')
    .option('--pause <ms>', 'the wait before the first retry', Number, 2000)
    .action(async (published: string, folder: string, { allowLoss, pause }: { allowLoss?: boolean; pause: number }) => {
      const changes = await changesBetween(siteReader(published, pause), siteReader(folder, pause)).catch(
        async (error: Error) => {
          await report('Stopped: the feeds could not be compared.', []);
          throw error;
        },
      );
      const losses = changes?.filter(({ isLoss }) => isLoss).length ?? 0;
      if (!changes) await report('Nothing is published yet, so nothing can be lost.', []);
      else if (losses === 0) await report(`${changes.length} changes, and no loss.`, changes);
      else if (allowLoss) await report(`${losses} addresses or coming events vanish, as was allowed.`, changes);
      else {
        await report(
          `Stopped: ${losses} addresses or coming events would vanish. If that is meant, run the deploy by hand and allow the loss.`,
          changes,
        );
        process.exitCode = 1;
      }
    }),
);
