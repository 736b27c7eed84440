// The entry point `almanak/sky`. Every export is a promise.
export { daylight, type Daylight, type Place } from './daylight.ts';
export { meanNewMoon } from './mean-moon.ts';
export { moonAndSeasons } from './moon-and-seasons.ts';
export { moonPhases, seasons, type MoonPhase, type Phase, type Season } from './phases.ts';
export { starsAt, type Star } from './stars.ts';
export { sunAt, type Sun } from './sun.ts';
