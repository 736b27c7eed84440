import { readFileSync } from 'node:fs';

export const AWKWARD = '=1+1, <b>Ærø</b>; "fri" \\ 🎄';
export const SITE = 'https://example.github.io/almanak/';
export const BUILD = ['build', '--today', '2026-12-21'];

const example = (name) => readFileSync(new URL(`../../examples/workplace/${name}`, import.meta.url), 'utf8');
const workplace = JSON.parse(example('almanak.config.json'));

/** The shipped example, with three calendars that are hard on the product. */
export const FIXTURE = {
  'office.csv': example('office.csv'),
  'almanak.config.json': {
    site: SITE,
    years: { from: 2026, to: 2028 },
    place: { name: AWKWARD },
    calendars: [
      ...workplace.calendars,
      { id: 'awkward', name: AWKWARD, days: [{ name: AWKWARD, description: `</script>${AWKWARD}`, on: '2 february' }] },
      { id: 'dense', include: ['weeks', 'dk-church-year'] },
      { id: 'past', days: [{ name: 'Åbning', on: '1999-05-03' }] },
    ],
  },
};
