import { expect, test } from 'vitest';
import { read } from './read.ts';

const OUTLOOK = 'Subject,Start Date,Start Time,End Date,End Time,All day event';
const DANISH = 'Emne;Startdato;Starttidspunkt;Slutdato;Sluttidspunkt';

test.each([
  `${OUTLOOK}\nA,3/15/2027,10:00:00 PM,3/16/2027,2:00:00 AM,False`,
  `${OUTLOOK}\nA,3/15/2027,7:00 PM,3/16/2027,12:00 AM,False`,
  `${OUTLOOK}\nA,3/15/2027,12:00 AM,3/15/2027,12:00 PM,False`,
  `${OUTLOOK}\nA,3/4/2027,9:00 AM,3/4/2027,10:00 AM,False`,
  `${OUTLOOK}\nA,3/15/2027,,,,False`,
  `${DANISH}\nA;15-03-2027;09:00:00;15-03-2027;10:00:00`,
  `${DANISH}\nA;15-03-2027;22.00;16-03-2027;02.00`,
  `${DANISH}\nA;15-03-2027;9;;`,
  'Hvad;Dato;Fra;Til\nA;15-03-2027;9:00;11:00',
  'Hvad;Dato;Tid\nA;15-03-2027;kl. 9-11',
])('%j is an appointment', async (table) =>
  expect(await read(table)).toMatchObject({ days: [], bad: [], warnings: [expect.stringMatching(/^1 appointment/)] }),
);

test.each([
  `${DANISH}\nA;15-03-2027;00:00;17-03-2027;00:00`,
  `${DANISH}\nA;15-03-2027;00:00;16-03-2027;23:59`,
  `${DANISH}\nA;15-03-2027;00:00;16-03-2027;24:00`,
  `${DANISH}\nA;15-03-2027;;16-03-2027;`,
  `${OUTLOOK}\nA,3/15/2027,8:00 AM,3/16/2027,5:00 PM,True`,
  'Hvad;Fra;Til;Tid\nA;15-03-2027;16-03-2027;hele dagen',
  'Hvad;Fra;Til;Tidspunkt\nA;15-03-2027;16-03-2027;i uge 11',
  'Hvad;Fra;Til\nA;15-03-2027 00:00;16-03-2027 23:59:59',
  'Event;From;To\nA;3/15/2027 12:00 AM;3/16/2027 11:59 PM',
])('%j is two whole days', async (table) =>
  expect(await read(table)).toMatchObject({ days: ['2027-03-15/2027-03-16 A'], bad: [], warnings: [] }),
);

test.each([
  `${DANISH}\nA;15-03-2027;12:00;16-03-2027;15:00`,
  `${DANISH}\nA;15-03-2027;12:00;17-03-2027;00:00`,
  `${OUTLOOK}\nA,3/15/2027,1:00 AM,3/16/2027,1:00 AM,True`,
])('%j is counted whole, with a warning', async (table) =>
  expect(await read(table)).toMatchObject({
    days: ['2027-03-15/2027-03-16 A'],
    warnings: [expect.stringContaining('within a day')],
  }),
);

test('a row that says how much is off is no appointment', async () =>
  expect(await read('Hvad;Dato;Starttid;Fri\nA;23-12-2027;12:00;halv')).toMatchObject({
    days: ['2027-12-23 A (0.5)'],
    warnings: [],
  }));

test('an appointment’s date settles the order of day and month', async () =>
  expect(
    (await read(`${OUTLOOK}\nA,3/15/2027,9:00 AM,3/15/2027,10:00 AM,False\nB,3/4/2027,12:00 AM,3/5/2027,12:00 AM,True`))
      .days,
  ).toEqual(['2027-03-04 B']));

test.each([
  ['Navn;Dato;Starttid;Sluttid\nA;15-03-2027;9:00;11:00', /Line 2: "A" lasts some hours, but counts as a whole day/],
  ['15-03-2027;9:00;A', /times in column 2/],
])('%j keeps its day, with a warning', async (table, warning) =>
  expect(await read(table)).toMatchObject({ days: ['2027-03-15 A'], warnings: [expect.stringMatching(warning)] }),
);
