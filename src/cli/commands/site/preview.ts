import { Option, type Command } from 'commander';
import { at, checkWhole, parseWhole } from '../../../core/refusal.ts';
import { answer } from '../../context.ts';

export function addPreview(program: Command): void {
  program
    .command('preview')
    .description('serve a built site on this machine alone, until Ctrl+C')
    .argument('[folder]', 'the built site', 'dist')
    .addOption(
      new Option('--port <number>', 'the port; if it is taken, a free one is used')
        .default(4321)
        .env('PORT')
        .argParser((text) => at('--port', () => checkWhole(parseWhole(text), 0, 65_535))),
    )
    .action(async (folder: string, { port }: { port: number }) => {
      const { preview } = await import('../../../publish/preview.ts');
      const { url } = await preview(folder, port);
      answer({ url }, () => `The site is at ${url} (Ctrl+C stops it).`);
    });
}
