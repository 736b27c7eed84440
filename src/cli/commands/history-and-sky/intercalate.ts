import type { Command } from 'commander';
import { intercalaryYears } from '../../../core/date/intercalation.ts';
import { parseWhole } from '../../../core/refusal.ts';
import { answer } from '../../context.ts';

export function addIntercalate(program: Command): void {
  program
    .command('intercalate <leaps> <cycle>')
    .description('spread leap years evenly over a cycle, such as 7 in 19')
    .option('--shift <years>', 'move the pattern earlier', '0')
    .action((leaps: string, cycle: string, { shift }: { shift: string }) => {
      const years = intercalaryYears({ leaps: parseWhole(leaps), cycle: parseWhole(cycle), shift: parseWhole(shift) });
      answer(years, () => years.join(', '));
    });
}
