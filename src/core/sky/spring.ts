import { secondsBetween, type Instant } from '../date/instant.ts';
import { moonPhases, seasons, type MoonPhase } from './phases.ts';

/** The sky's own version of what the computus imitates: the March equinox and the first full moon after it. */
export function springSky(year: number): { equinox: Instant; fullMoon: Instant } {
  const equinox = seasons(year)['march-equinox'];
  const isPaschal = ({ phase, instant }: MoonPhase): boolean =>
    phase === 'full-moon' && secondsBetween(equinox, instant) > 0;
  return { equinox, fullMoon: (moonPhases(year).find(isPaschal) as MoonPhase).instant };
}
