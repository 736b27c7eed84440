import type { Command } from 'commander';
import { at } from '../../config/mistake.ts';
import { parseMonth } from '../../core/date/parse.ts';
import { formatDay } from '../../core/date/write.ts';
import { parseChoice, parseWhole } from '../../core/refusal.ts';
import { ROLL_RULES } from '../../core/workdays/working-days.ts';
import { dayArgument } from '../arguments.ts';
import { CLOSED_OPTION, openDays, type ClosedOption } from '../context.ts';

export function addBank(program: Command): void {
  const bank = program.command('bank').description('reckon in bank days; prints the ISO date alone');
  const subcommand = (usage: string, description: string): Command =>
    bank
      .command(usage)
      .description(description)
      .option(...CLOSED_OPTION);

  subcommand('add <date> <n>', 'move by N bank days, which may be negative').action(
    async (date: string, count: string, options: ClosedOption) => {
      console.log(formatDay((await openDays(options)).add(dayArgument(date), parseWhole(count))));
    },
  );

  subcommand('roll <date>', 'move a closing day to a bank day')
    .option('--rule <rule>', ROLL_RULES.join(', '), 'following')
    .action(async (date: string, options: ClosedOption & { rule: string }) => {
      const rule = at('--rule', () => parseChoice(options.rule, ROLL_RULES));
      console.log(formatDay((await openDays(options)).roll(dayArgument(date), rule)));
    });

  for (const [usage, description, find] of [
    ['due <YYYY-MM>', 'the month’s last day, or the next bank day', 'dueDate'],
    ['pay <YYYY-MM>', 'the month’s last bank day', 'payDay'],
  ] as const) {
    subcommand(usage, description).action(async (text: string, options: ClosedOption) => {
      const { year, month } = parseMonth(text);
      console.log(formatDay((await openDays(options))[find](year, month)));
    });
  }
}
