import type { Command } from 'commander';
import { at } from '../../config/mistake.ts';
import { parseMonth } from '../../core/date/parse.ts';
import { formatDay } from '../../core/date/write.ts';
import { parseChoice, parseWhole } from '../../core/refusal.ts';
import { PAYMENT_RULES, paymentOf } from '../../core/workdays/terms.ts';
import { ROLL_RULES } from '../../core/workdays/working-days.ts';
import { dayArgument } from '../arguments.ts';
import { CLOSED_OPTION, openDays, type ClosedOption } from '../context.ts';

export function addBank(program: Command): void {
  const bank = program
    .command('bank')
    .description('reckon in bank days, or with --closed in other working days; prints the answer alone');
  const subcommand = (usage: string, description: string): Command =>
    bank
      .command(usage)
      .description(description)
      .option(...CLOSED_OPTION);

  subcommand('add <date> <n>', 'move by N working days, which may be negative').action(
    async (date: string, count: string, options: ClosedOption) => {
      console.log(formatDay((await openDays(options)).add(dayArgument(date), parseWhole(count))));
    },
  );

  subcommand('roll <date>', 'move a closing day to a working day')
    .option('--rule <rule>', ROLL_RULES.join(', '), 'following')
    .action(async (date: string, options: ClosedOption & { rule: string }) => {
      const rule = at('--rule', () => parseChoice(options.rule, ROLL_RULES));
      console.log(formatDay((await openDays(options)).roll(dayArgument(date), rule)));
    });

  subcommand('terms <date> <terms...>', 'when an invoice of that date can be paid: "netto 30", "løbende måned + 15"')
    .option('--rule <rule>', `${ROLL_RULES.join(', ')}, or none for the date that the terms name`, 'following')
    .action(async (date: string, terms: string[], options: ClosedOption & { rule: string }) => {
      const rule = at('--rule', () => parseChoice(options.rule, PAYMENT_RULES));
      console.log(formatDay(paymentOf(await openDays(options), dayArgument(date), terms.join(' '), rule).payable));
    });

  for (const [usage, description, find] of [
    ['due <YYYY-MM>', 'the month’s last day, or the next working day', 'dueDate'],
    ['pay <YYYY-MM>', 'the month’s last working day', 'payDay'],
  ] as const) {
    subcommand(usage, description).action(async (text: string, options: ClosedOption) => {
      const { year, month } = parseMonth(text);
      console.log(formatDay((await openDays(options))[find](year, month)));
    });
  }
}
