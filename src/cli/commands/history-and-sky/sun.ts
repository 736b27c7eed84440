import type { Command } from 'commander';
import { formatDay } from '../../../core/date/write.ts';
import { daylight } from '../../../core/sky/daylight.ts';
import { danishOffset } from '../../../core/time/danish-time.ts';
import { formatClock, formatInstant, type Instant } from '../../../core/time/instant.ts';
import { dayArgument } from '../../arguments.ts';
import { answer, settings } from '../../context.ts';
import { columns } from '../../terminal.ts';

export function addSun(program: Command): void {
  program
    .command('sun <date>')
    .description('tell sunrise, sunset and the length of the day at the settings’ place, in Danish time')
    .action(async (text: string) => {
      const { place } = await settings();
      const day = dayArgument(text);
      const { sunrise, sunset, length } = daylight(day, place);
      answer({ date: formatDay(day), sunrise: danish(sunrise), sunset: danish(sunset), length }, (times) => {
        const none = length === 0 ? 'none: polar night' : 'none: the Sun stays up';
        return columns([
          ['Place', place.name.en],
          ['Sunrise', times.sunrise ?? none],
          ['Sunset', times.sunset ?? none],
          ['Length', formatClock(length + 30)],
        ]);
      });
    });
}

function danish(instant: Instant | null): string | null {
  return instant && formatInstant(instant, danishOffset(instant));
}
