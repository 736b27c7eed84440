import { describe, expect, test } from 'vitest';
import { read } from './read.ts';

const WINTER = { days: ['2027-02-13/2027-02-26 A'], bad: [], warnings: [] };

describe('what a heading adds to its word', () => {
  test.each([
    ['Fra (dd-mm-åååå);Til (begge dage inkl.)', '26-2-2027'],
    ['Dato (fra);Dato (til)', '26-2-2027'],
    ['Fra (første feriedag);Til [valgfri]', '26-2-2027'],
    ['Fra (lørdag);Til (2027)', '26-2-2027'],
    ['Fra;Slutdato (ikke inkl.)', '27-2-2027'],
    ['From;To (not included)', '27-2-2027'],
    ['Fra;Til (ekskl.)', '27-2-2027'],
    ['From;End [exclusive]', '27-2-2027'],
    ['Fra;Slutdato, ikke medregnet', '27-2-2027'],
    ['Fra;Længde (uger)', '2'],
    ['Fra;Længde (uger)', '2 uger'],
    ['Fra;Længde (uger)', '14 dage'],
    ['Fra;Antal uger', '2'],
    ['From;Duration in weeks', '2'],
    ['Fra;Varighed (kalenderdage)', '14'],
    ['Fra;Antal dage (inkl. weekender)', '14'],
  ])('is heeded in %j over %j', async (headings, cell) =>
    expect(await read(`Hvad (kort);${headings}\nA;13-2-2027;${cell}`)).toMatchObject(WINTER),
  );

  test.each([
    ['Fra;Varighed (timer)', '2', /"Varighed \(timer\)" may not count calendar days/],
    ['Fra;Varighed i timer', '1', /may not count calendar days/],
    ['Fra;Antal dage (arbejdsdage)', '10', /may not count calendar days/],
    ['Fra;Antal dage (ekskl. weekender)', '10', /may not count calendar days/],
    ['From;Length [months]', '1', /may not count calendar days/],
    ['Fra (sidste skoledag);Til', '26-2-2027', /"Fra \(sidste skoledag\)" may not itself be a day off/],
    ['Fra (ikke inkl.);Til', '26-2-2027', /may not itself be a day off/],
    ['Fra;Til (første arbejdsdag)', '1-3-2027', /may not itself be a day off/],
    ['Fra;Møder igen', '1-3-2027', /may not itself be a day off/],
    ['Fra;Til (kl. 12)', '27-2-2027', /"kl. 12" may change what the column "Til \(kl. 12\)" means/],
    ['Fra;Til (mm-dd-yyyy)', '03-04-2027', /may change what/],
    ['Fra;Fri (timer)', '1', /may change what/],
  ])('refuses %j', (headings, cell, reason) =>
    expect(read(`Hvad;${headings}\nA;13-2-2027;${cell}`)).rejects.toThrow(reason),
  );

  test.each([
    'Hvad;Fra;Til;Antal dage (arbejdsdage)\nA;13-2-2027;26-2-2027;10',
    'Hvad;Periode;Varighed (timer)\nA;13.-26. februar 2027;74',
  ])('does not matter beside dates that give the length: %j', async (table) =>
    expect(await read(table)).toMatchObject(WINTER),
  );

  test('yields to a plain heading, and to the owner’s word', async () => {
    const table = 'Hvad;Fra (sidste skoledag);Første feriedag\nA;12-2-2027;13-2-2027';
    expect((await read(table, { columns: { lastDate: null } })).days).toEqual(['2027-02-13 A']);
    expect((await read(table, { columns: { date: 2, lastDate: null } })).days).toEqual(['2027-02-12 A']);
  });

  test('an end that is not counted cannot be the first day', async () =>
    expect((await read('Hvad;Fra;Til (ekskl.)\nA;13-2-2027;13-2-2027')).bad).toEqual([
      expect.stringContaining('leaves no day'),
    ]));

  test.each([
    ['Slutdato (ikke inkl.)', '27-2-2027', WINTER.days, []],
    ['Længde (uger)', '2', WINTER.days, []],
    ['Varighed (timer)', '2', ['2027-02-13 A'], [/"Varighed \(timer\)" is not read.*calendar days/]],
    ['Til (første skoledag)', '1-3-2027', ['2027-02-13 A'], [/is not read.*may not itself be a day off/]],
  ])('never refuses a classic table: %j', async (heading, cell, days, warnings) =>
    expect(await read(`Navn;Dato;${heading}\nA;13-2-2027;${cell}`)).toMatchObject({
      days,
      bad: [],
      warnings: warnings.map((warning) => expect.stringMatching(warning)),
    }),
  );
});

describe('half days', () => {
  test.each([
    'Navn;Dato;Halv dag',
    'Hvad;Fra;Halv fridag?',
    'Hvad;Fra;½ dag',
    'Navn;Dato;Lukket (halv dag)',
    'Hvad;Fra;Fri (½)',
    'Event;From;Half-day (yes/no)',
  ])('have a column of their own in %j', async (header) =>
    expect(await read(`${header}\nA;1-6-2027;ja\nB;2-6-2027;nej\nC;3-6-2027;x\nD;4-6-2027;`)).toMatchObject({
      days: ['2027-06-01 A (0.5)', '2027-06-02 B', '2027-06-03 C (0.5)', '2027-06-04 D'],
      warnings: [],
    }),
  );

  test('beside "Fri", or named as it', async () => {
    const table = 'Hvad;Fra;Fri;Halv dag\nA;1-6-2027;ja;ja\nB;2-6-2027;nej;nej';
    expect((await read(table)).days).toEqual(['2027-06-01 A (0.5)', '2027-06-02 B (0)']);
    expect((await read(table, { columns: { off: 4 } })).days).toEqual(['2027-06-01 A (0.5)', '2027-06-02 B']);
  });

  test.each(['Halv dag', 'Hel/halv dag'])('are told from whole days under %j', async (heading) =>
    expect((await read(`Hvad;Fra;${heading}\nA;1-6-2027;halv dag\nB;2-6-2027;hel dag`)).days).toEqual([
      '2027-06-01 A (0.5)',
      '2027-06-02 B',
    ]),
  );

  test('a cell that is no answer is bad, but only warns in a classic table', async () => {
    expect((await read('Hvad;Fra;Halv dag\nA;1-6-2027;måske')).bad).toEqual([expect.stringContaining('"måske"')]);
    expect(await read('Navn;Dato;Halv dag\nA;1-6-2027;måske')).toMatchObject({
      days: ['2027-06-01 A'],
      warnings: [expect.stringContaining('"Halv dag" is not read')],
    });
  });

  test.each([
    ['Hvad;Fra;Kun halv dag\nA;1-6-2027;ja', /Every day counts as off/],
    ['Hvad;Fra;Type\nA;1-6-2027;halv dag\nB;2-6-2027;kursus\nC;3-6-2027;ferie', /Every day counts as off/],
    ['Hvad;Fra;Note\nA;1-6-2027;Kun en halv dag', /"A" counts as a whole day off/],
  ])('that are not read get a warning: %j', async (table, warning) =>
    expect((await read(table)).warnings).toEqual([expect.stringMatching(warning)]),
  );
});
