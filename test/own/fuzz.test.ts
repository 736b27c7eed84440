import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../src/core/refusal.ts';
import { readDays } from '../../src/own/read/read-days.ts';
import { SEEDED } from '../support/days.ts';
import { calendarFile, today } from './read.ts';
import { partsOf, serial, workbook, zipped } from './workbook-file.ts';

const RUNS = { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

/** The reading, or `undefined` for a refusal. Anything else fails the test. */
async function survive(input) {
  const reading = await readDays(input, { today }).catch((error) => void expect(error).toBeInstanceOf(Refusal));
  for (const { day, lastDay, name } of reading?.rows ?? [])
    expect(Number.isInteger(day) && lastDay >= day && name !== '').toBe(true);
  return reading;
}

const SCRAPS = ['', '0', '9', '-1', '99999999', '1e308', '"', ';', ':', '=', ',', '<', '>', '/', '\r\n', 'Z', 'T', 'æ'];
const edits = fc.array(fc.tuple(fc.nat(9973), fc.nat(4), fc.constantFrom(...SCRAPS)), { minLength: 1, maxLength: 3 });
const edited = (text, changes) =>
  changes.reduce(
    (now, [place, length, scrap]) =>
      now.slice(0, place % now.length) + scrap + now.slice((place % now.length) + length),
    text,
  );

test('any bytes or text', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' })),
      async (input) => void (await survive(input)),
    ),
    RUNS,
  ));

test('any table, and no row under its header is dropped in silence', () => {
  const cell = fc.constantFrom(
    '2027-03-04',
    '3/4/2027',
    '28.3.27',
    'uge 53 2027',
    '19.-30. juli 2027',
    '0000-00-00',
    'Jul',
    'mandag',
    'nej',
    '5',
    '999999',
    'I alt',
    '',
    '"',
  );
  const header = fc.constantFrom('dato;navn;til', 'Hvad;Fra;Antal dage', 'Periode;Emne;Fri', '');
  const rows = fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 5 });
  const property = fc.asyncProperty(header, rows, fc.constantFrom(';', ' '), async (first, cells, separator) => {
    const lines = cells.map((row) => row.join(first ? ';' : separator));
    const reading = await survive([first, ...lines].join('\n'));
    if (!reading || !first || lines.join().includes('"')) return;
    const named = [...reading.notes, ...reading.warnings].flatMap(({ en }) =>
      [...en.matchAll(/line (\d+)/gi)].map(([, line]) => Number(line)),
    );
    const seen = [...[...reading.rows, ...reading.badRows].map(({ line }) => line), ...named];
    lines.forEach((line, index) => /[^;]/.test(line) && expect(seen).toContain(index + 2));
  });
  return fc.assert(property, RUNS);
});

test('any calendar file', () => {
  const file = calendarFile(
    'UID:1 | SUMMARY:A | DTSTART;VALUE=DATE:20270101 | DURATION:P2D | RRULE:FREQ=MONTHLY;INTERVAL=2;BYDAY=-1FR;COUNT=4 | EXDATE:20270326',
    'UID:1 | SUMMARY:B | RECURRENCE-ID:20270129 | DTSTART:20270212T230000Z | DTEND;TZID=X:20270215T000000',
    'SUMMARY:C | DTSTART:20270104 | RRULE:FREQ=YEARLY;BYWEEKNO=1;WKST=MO;UNTIL=20290101T000000Z | RDATE:20270301',
  );
  return fc.assert(
    fc.asyncProperty(edits, async (changes) => void (await survive(edited(file, changes)))),
    RUNS,
  );
});

test('any workbook, broken in its XML or its archive', () => {
  const sheets = {
    A: [
      ['Navn', 'Fra', 'Dage'],
      ['Sommer', serial(46587), 5],
    ],
  };
  const parts = partsOf(sheets);
  const inXml = fc
    .tuple(fc.constantFrom(...Object.keys(parts)), edits)
    .map(([path, changes]) => zipped({ ...parts, [path]: edited(parts[path], changes) }));
  const inArchive = edits.map((changes) =>
    Buffer.from(edited(Buffer.from(workbook(sheets)).toString('latin1'), changes), 'latin1'),
  );
  return fc.assert(
    fc.asyncProperty(fc.oneof(inXml, inArchive), async (bytes) => void (await survive(bytes))),
    RUNS,
  );
});
