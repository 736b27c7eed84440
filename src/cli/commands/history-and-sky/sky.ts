import type { Command } from 'commander';
import { yearOf } from '../../../core/date/gregorian.ts';
import { hasYear } from '../../../core/refusal.ts';
import { degreesAndMinutes } from '../../../core/sky/angles.ts';
import { meanNewMoon } from '../../../core/sky/mean-moon.ts';
import { STAR_YEARS, starsAt, type Star } from '../../../core/sky/stars.ts';
import { sunAt } from '../../../core/sky/sun.ts';
import { deltaT } from '../../../core/time/delta-t.ts';
import { formatInstant, julianDateOf, roundInstant } from '../../../core/time/instant.ts';
import { instantArgument } from '../../arguments.ts';
import { answer } from '../../context.ts';
import { columns } from '../../terminal.ts';

export function addSky(program: Command): void {
  program
    .command('sky <instant>')
    .description('tell where the Sun and the 59 navigational stars are; an instant with no offset is UTC')
    .action((text: string) => {
      const instant = instantArgument(text);
      const sun = sunAt(instant);
      const stars = hasYear(STAR_YEARS, yearOf(instant.day)) ? starsAt(instant) : null;
      answer({ jd: julianDateOf(instant), deltaT: deltaT(instant), sun, stars }, (sky) => {
        const facts = columns([
          ['Instant', formatInstant(instant)],
          ['Julian date', sky.jd.toFixed(6)],
          ['ΔT', `${sky.deltaT.toFixed(0)} s`],
          ['Sun’s semi-diameter', degreesAndMinutes(sun.semiDiameter)],
          ['Equation of time', `${(4 * sun.equationOfTime).toFixed(1)} min`],
          ['Mean new moon', formatInstant(roundInstant(meanNewMoon(instant), 60))],
        ]);
        const bodies = [{ name: 'Sun', ...sun }, ...(stars ?? [])].map(placeOf);
        return `${facts}\n\n${columns([['', 'RA'.padStart(10), 'Dec'.padStart(10), 'GHA'.padStart(10)], ...bodies])}`;
      });
    });
}

function placeOf({ name, ra, dec, gha }: Star): string[] {
  return [name, ...[ra, dec, gha].map((angle) => degreesAndMinutes(angle).padStart(10))];
}
