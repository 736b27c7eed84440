// Text as a person types or pastes it. Weekdays and week numbers are those of Python's datetime.
import { describe, expect, test } from 'vitest';
import { eventsOf } from '../../src/core/index.ts';
import { ownCalendar, readDays, scheduleOf } from '../../src/own/index.ts';
import { readWhen } from '../../src/own/when/timing.ts';
import { iso } from '../support/days.ts';
import { read, today } from './read.ts';

const TYPED = { today, typed: true, slashes: 'day-first' };
const SCHOOL = 'Skoleåret 2027/28';
const typed = (...lines) => read(lines.join('\n'), TYPED);
const reading = (...lines) => readDays(lines.join('\n'), TYPED);

describe('the days of a line', () => {
  test.each([
    ['Lukket 30,31 marts og 1 april 2027', ['2027-03-30/2027-04-01 Lukket']],
    ['Lukket 27. 28. og 29. december 2027', ['2027-12-27/2027-12-29 Lukket']],
    ['Vinterferie 12/2 – 20/2 – 28', ['2028-02-12/2028-02-20 Vinterferie']],
    ['Grundlovsdag 5. juni 2028 er en skoledag', ['2028-06-05 Grundlovsdag (0)']],
    ['Huset er åbent alle hverdage undtagen uge 29', ['2027-07-19/2027-07-25 Huset er åbent alle hverdage undtagen']],
    ['Kr. himmelfart 6. maj 2027 (7. maj er også fri)', ['2027-05-06 Kr. himmelfart', '2027-05-07 Fri']],
    ['Lukket 15. maj.27 til 17. maj 2027', ['2027-05-15/2027-05-17 Lukket']],
    ['Lukket jul 24-26 december', ['2026-12-24/2026-12-26 Lukket jul']],
    ['Juleferie 22.-2. januar 2028', ['2027-12-22/2028-01-02 Juleferie']],
    ['5-6/11: Hyttetur', ['2027-11-05/2027-11-06 Hyttetur (0)']],
    ['Lukket i uge: 28/29/30', ['2027-07-12/2027-08-01 Lukket']],
    ['Juleferie: uge 52+1 2028', ['2027-12-27/2028-01-09 Juleferie']],
    ['Vinterferie: vi har åbent i uge 7', ['2027-02-15/2027-02-21 Vinterferie: vi har åbent (0)']],
    ['Efterårsferie uge 42, dog træner lørdagsholdet lørdag', ['2027-10-18/2027-10-24 Efterårsferie']],
    [
      'Efterårsferie: uge 42 – retur på skolen d. 24/10',
      ['2027-10-18/2027-10-24 Efterårsferie', '2027-10-24 Retur på skolen (0)'],
    ],
    [
      'Lukket 24., 27. og 31. december 2027 (dog åbent til kl. 12 d. 24.)',
      ['2027-12-24 Lukket (0.5)', '2027-12-27 Lukket', '2027-12-31 Lukket'],
    ],
    [
      'I 2027 er der lukket dagen efter Kr. Himmelfart, 5/6 grundlovsdag og 24/12 juleaften',
      ['2027-06-05 Lukket', '2027-12-24 Juleaften', '2027-05-07 Dagen efter Kr. Himmelfart'],
    ],
    [
      'Sommerferie fra 26. juni 2027 (første skoledag 9. august)',
      ['2027-06-26/2027-08-08 Sommerferie', '2027-08-09 Første skoledag (0)'],
    ],
  ])('%j', async (text, days) => expect(await typed(text)).toMatchObject({ days, bad: [], warnings: [] }));
});

describe('what the lines around it tell', () => {
  test.each([
    [
      'a day set over its month is one date',
      [SCHOOL, '22.', 'OKT', 'Lukket', '5.', 'JUNI', 'Grundlovsdag'],
      ['2027-10-22 Lukket', '2028-06-05 Grundlovsdag'],
    ],
    [
      'or none, where the entry repeats it',
      [SCHOOL, '18.', 'OKT', 'Efterårsferie', '18.-22. oktober', '22.', 'DEC', 'Juleferie', '22. december - 2. januar'],
      ['2027-10-18/2027-10-22 Efterårsferie', '2027-12-22/2028-01-02 Juleferie'],
    ],
    [
      'a named day is not the name of another date',
      ['Lukkedage 2027', 'Dagen efter Kr. Himmelfart', '5. juni', 'Uge 29: nødpasning'],
      ['2027-05-07 Dagen efter Kr. Himmelfart', '2027-06-05 Lukket', '2027-07-19/2027-07-25 Nødpasning'],
    ],
    [
      'a remark may say that the date is a school day',
      ['Sommerferie (sidste skoledag) 25. juni 2027', 'Første skoledag 9. august 2027'],
      [
        '2027-06-25 Sommerferie (sidste skoledag) (0)',
        '2027-06-26/2027-08-08 Sommerferie',
        '2027-08-09 Første skoledag (0)',
      ],
    ],
    [
      'weeks that head an agenda are no days',
      [
        'Kalender 2027',
        'uge 16',
        '24. april: Udstilling kl. 14',
        'uge 18',
        '3. og 4. maj:',
        'Sidste undervisningsdage',
      ],
      ['2027-04-24 Udstilling kl. 14 (0)', '2027-05-03/2027-05-04 Sidste undervisningsdage (0)'],
    ],
    [
      'but in a list they are',
      ['Lukkedage 2027', 'Uge 7', '22. februar'],
      ['2027-02-15/2027-02-21 Lukket', '2027-02-22 Lukket'],
    ],
    [
      'a start after a holiday gives its end',
      [SCHOOL, 'Sommerferie', 'Fra 24. juni 2028', 'Sæsonstart', '14. august 2028'],
      ['2028-06-24/2028-08-13 Sommerferie', '2028-08-14 Sæsonstart (0)'],
    ],
    [
      'a new list starts the year over',
      [
        'Vigtige datoer:',
        'Julebal 11. december 2027',
        'Afslutning 8. april 2028',
        'Ferier:',
        'Efterårsferie: uge 42',
        'Vinterferie: uge 7',
      ],
      [
        '2027-12-11 Julebal (0)',
        '2028-04-08 Afslutning (0)',
        '2027-10-18/2027-10-24 Efterårsferie',
        '2028-02-14/2028-02-20 Vinterferie',
      ],
    ],
    [
      'a sentence may head a list of closings',
      ['Vi starter 9. august 2027', 'Vi holder lukket på følgende tidspunkter:', 'Uge 42: hele ugen, 18.-24. okt.'],
      ['2027-08-09 Vi starter (0)', '2027-10-18/2027-10-24 Lukket'],
    ],
    [
      'a time of day makes an event',
      [SCHOOL, 'Efterårsferie uge 42', 'Lucia 13. december kl. 9', 'Vinterferie uge 7'],
      ['2027-10-18/2027-10-24 Efterårsferie', '2027-12-13 Lucia (0)', '2028-02-14/2028-02-20 Vinterferie'],
    ],
    [
      'a staff meeting closes, under closings',
      ['Lukkedage 2027', 'Personalemøde 5. marts'],
      ['2027-03-05 Personalemøde'],
    ],
  ])('%s', async (_what, lines, days) => expect(await typed(...lines)).toMatchObject({ days, bad: [], warnings: [] }));
});

describe('a question comes with its likely answer', () => {
  test.each([
    [['Sommerferie 24. juni 2028'], 'Sommerferien begynder 24. juni. Hvornår slutter den?', '2028-06-24/2028-08-06'],
    [['Sommerferie fra uge 26 2027'], 'Sommerferien begynder 28. juni. Hvornår slutter den?', '2027-06-28/2027-08-08'],
    [['Sommerferie 26. juni 2027 - 8. august 2026'], 'slutter, før den begynder', '2027-06-26/2027-08-08'],
    [[SCHOOL, 'Lukket fredag 12. juni - søndag 14. maj 2028'], 'er en lørdag', '2028-05-12/2028-05-14'],
    [[SCHOOL, 'Vinterferie 12.-20. februar 2027'], 'Menes der 2028?', '2028-02-12/2028-02-20'],
    [['2. pinsedag: 17. juni 2027'], 'ligger ikke ved pinse, som er 16. maj 2027', '2027-05-17/2027-05-17'],
    [['Vinterferie (uge 7): 22.-26. februar 2027'], 'ligger ikke i uge 7', '2027-02-15/2027-02-21'],
    [['Uge 41 2027: Motionsdag fredag'], 'Er det hele ugen?', '2027-10-15/2027-10-15'],
    [['Lukkedage 2027', 'Sommerfest 11. juni'], 'er regnet som fri', '2027-06-11/2027-06-11'],
  ])('%j', async (lines, words, likely) => {
    const { rows, badRows } = await reading(...lines);
    const [{ text, suggestions }] = [
      ...badRows.map(({ reason, suggestions }) => ({ text: reason, suggestions })),
      ...rows.flatMap(({ question }) => question ?? []),
    ];
    const [{ day, lastDay }] = suggestions[0].rows;
    expect([text.da, `${iso(day)}/${iso(lastDay)}`]).toEqual([expect.stringContaining(words), likely]);
  });

  test('a date that does not exist is named in its own year', async () =>
    expect((await typed(SCHOOL, 'Lukket 30. februar')).bad).toEqual([expect.stringMatching(/February 2028 has no/)]));

  test('a rota is asked for its first day', async () =>
    expect((await typed('Arbejde hver anden weekend')).bad).toEqual([expect.stringMatching(/lacks its first day/)]));

  test('day and month are not ordered without being told', async () =>
    expect((await read('Party: 3/4', { typed: true })).bad[0]).toMatch(/could be 3 April 2027 or 4 March 2027/));
});

describe('a date without a year', () => {
  /** The first day of each row, with a question mark where there is a question. */
  async function datesOf(...lines) {
    const { rows, badRows } = await reading(...lines);
    return [...rows, ...badRows]
      .sort((one, other) => one.line - other.line)
      .map(({ day, question }) => `${day ? iso(day) : ''}${question || !day ? '?' : ''}`)
      .join(' ');
  }

  test.each([SCHOOL, 'Ferieplan 2027-2028', 'Skoleår 27/28', 'Byskolen, 2027/2028:'])('follows %j', async (heading) =>
    expect(
      await datesOf(
        heading,
        'Første skoledag: mandag den 9. august',
        '• Efterårsferie uge 42 (begge dage inkl.)',
        '22. december – 2. januar Juleferie',
        'Vinterferie,uge 7.',
        'Sommerferie: 24/6-13/8',
      ),
    ).toBe('2027-08-09 2027-10-18 2027-12-22 2028-02-14 2028-06-24'),
  );

  test.each([
    [
      'the summers at both ends',
      [SCHOOL, 'A: 26. juni - 8. august', 'B: 9. august', 'C: uge 7', 'D: 24. juni', 'E: 14. august'],
      '2027-06-26 2027-08-09 2028-02-14 2028-06-24 2028-08-14',
    ],
    ['a list in no order', [SCHOOL, 'A: 5. juni', 'B: uge 7', 'C: uge 42'], '2028-06-05 2028-02-14 2027-10-18'],
    ['two school years', [SCHOOL, 'A: uge 7', 'Skoleåret 2028/29', 'A: uge 7'], '2028-02-14 2029-02-12'],
    ['a heading in the past', ['Lukkedage 2025', 'A: uge 1', 'B: 24/12'], '2024-12-30 2025-12-24'],
    ['a calendar year that runs on', ['Ferieplan 2027', 'A: uge 42', 'B: uge 7'], '2027-10-18 2027-02-15?'],
    ['a leap day that the year lacks', ['Skoleåret 2026/27', 'A: 1. februar', 'B: 29. februar'], '2027-02-01 ?'],
    ['a wrong weekday', [SCHOOL, 'A: tirsdag 9. august', 'B: uge 42'], '? 2027-10-18'],
    ['a choice', [SCHOOL, 'A: uge 42', 'B: 25. og 26. maj', 'C: uge 20 eller 21'], '2027-10-18 2028-05-25 ?'],
    [
      'a family’s days',
      ['Frisør 14/1', 'Hytte 10.-17. juli', 'Skiferie uge 7', 'Dåb 2. maj 2027'],
      '2027-01-14 2027-07-10 2027-02-15 2027-05-02',
    ],
    ['a birthday’s year', ['Ida 3. maj 2019', 'Frisør 14/1'], '2027-05-03 2027-01-14'],
    ['a year that is no heading', ['Vedtaget i 2025.', 'A: uge 7'], '2027-02-15'],
    ['a year in a sentence', ['Her er planen for 2028 (udkast).', 'A: uge 7'], '2028-02-14'],
    ['its neighbour’s year', ['A: uge 42 2028', 'B: 5. november'], '2028-10-16 2028-11-05'],
    [
      'names on their own lines',
      [SCHOOL, 'Vinterferie', 'uge 7', 'Påskeferie', '8.-17. april'],
      '2028-02-14 2028-04-08',
    ],
    [
      'cells',
      [`${SCHOOL}\t\t`, 'Hvad\tFra\tTil', 'A\t22/12\t2/1', 'B\t1. marts\t1. marts', 'C\t9. maj\t8. maj'],
      '2027-12-22 2028-03-01 ?',
    ],
    ['a period under way', ['Hvad\tFra\tTil', 'Jul\t19/12\t3/1'], '2026-12-19'],
  ])('is placed or asked about: %s', async (_what, lines, dates) => expect(await datesOf(...lines)).toBe(dates));

  test.each([
    [`${SCHOOL}\nDato,Navn\n2028-03-04,Frist: 5. juni`, { name: 'Frist: 5. juni' }],
    [`${SCHOOL}\nDato\tNavn\tBeskrivelse\n1/9\tA\t"Svar\n5. juni\nsenest"`, { description: 'Svar\n5. juni\nsenest' }],
  ])('stays as it is in a name or a description: %j', async (text, row) =>
    expect((await reading(text)).rows).toMatchObject([row]),
  );
});

describe('a day that returns', () => {
  /** The line's events in a later year, from a calendar made of what would be stored. */
  async function eventsIn(year, line) {
    const [{ name, off, day, lastDay, yearly }] = (await reading('Lukket 1. marts 2027; husk det', line)).rows.slice(1);
    const calendar = await ownCalendar(
      { id: 'own', days: [{ name, off, ...yearly, length: lastDay - day + 1 }] },
      { today },
    );
    return eventsOf(calendar, year).map((event) => `${iso(event.day)}+${event.lastDay - event.day} ${event.name.da}`);
  }

  test.each([
    ['Motionsdag: fredag i uge 41 hvert år', 2028, ['2028-10-13+0 Motionsdag']],
    ['Motionsdag: fredag i uge 41 hvert år; husk sko', 2030, ['2030-10-11+0 Motionsdag']],
    ['Efterårsferie: uge 42 hvert år', 2031, ['2031-10-13+6 Efterårsferie']],
    ['Lukket 24/12 - 31/12 hvert år', 2033, ['2033-12-24+7 Lukket']],
    ['Mormors fødselsdag 12. marts 1951', 2031, [expect.stringMatching(/^2031-03-12\+0 Mormors fødselsdag.*80 år/)]],
    ['Idas fødselsdag 29. februar 2016', 2029, [expect.stringMatching(/^2029-02-28\+0 Idas fødselsdag.*13 år/)]],
    ['Idas fødselsdag 29. februar 2016', 2032, [expect.stringMatching(/^2032-02-29\+0 Idas fødselsdag.*16 år/)]],
  ])('%j in %i', async (line, year, events) => expect(await eventsIn(year, line)).toEqual(events));

  test.each([
    ['Emma hos far: fredag i ulige uger, 7 dage', ['2028-01-07+6 Emma hos far', '2028-01-21+6 Emma hos far']],
    ['Arbejde: hver anden weekend fra 9/1', ['2028-01-08+1 Arbejde', '2028-01-22+1 Arbejde']],
    ['Svømning hver tirsdag kl. 16', ['2028-01-04+0 Svømning', '2028-01-11+0 Svømning']],
  ])('the rota %j', async (line, first) => expect((await eventsIn(2028, line)).slice(0, 2)).toEqual(first));
});

describe('the field for one day', () => {
  test.each([
    ['5. juni', '2027-06-05', undefined],
    ['21/12', '2026-12-21', undefined],
    ['i går', '2026-12-20', undefined],
    ['5. juni 2020', '2020-06-05', undefined],
    ['uge 7', '2027-02-15', 7],
    ['19. dec - 3. jan', '2026-12-19', 16],
    ['29. februar', '2028-02-29', undefined],
    ['lørdag 5. juni', '2027-06-05', undefined],
    ['3/4/27', '2027-04-03', undefined],
    ['24/12 - 1/1 hvert år', '2027-12-24', 9],
    ['hvert år uge 29-31', '2027-07-19', 21],
    ['påske+40', '2027-05-07', undefined],
    ['hver 14. dag fra 7/1/2027', '2027-01-07', undefined],
    ['mandag efter 5. juni 2027', '2027-06-07', undefined],
  ])('%j starts on %s', (text, first, days) => {
    const { on, length, period } = readWhen(text, TYPED);
    expect([iso(period?.first ?? scheduleOf(on, 2027, 2027)[0]), length]).toEqual([first, days]);
  });

  test.each([
    ['20. februar - 2. marts hvert år', /leap year/],
    ['hver anden måned', /not a rule/],
    ['fredag 5. juni', /is a Saturday/],
    ['1.1.1200', /outside the years/],
  ])('%j is refused', (text, reason) => expect(() => readWhen(text, TYPED)).toThrow(reason));
});
