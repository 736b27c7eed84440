import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDays } from '../../src/config/days-file.ts';
import { decodeText } from '../../src/config/text-file.ts';
import { attempt, Refusal } from '../../src/core/refusal.ts';
import { iso, SEEDED } from '../support/days.ts';

const read = (content, warn = expect.unreachable) =>
  readDays(decodeText(Buffer.from(content), 'dage.csv'), 'dage.csv', warn).map(
    ({ day, lastDay, name }) => `${iso(day)}/${iso(lastDay)} ${name}`,
  );

const CLEAN = 'dato;navn;slutdato\n2027-03-04;Ærø – lukket;\n2027-07-19;Sommer;2027-07-30\n';
const DAYS = ['2027-03-04/2027-03-04 Ærø – lukket', '2027-07-19/2027-07-30 Sommer'];
const dated = (first, second, third) =>
  CLEAN.replace('2027-03-04', first).replace('2027-07-19', second).replace('2027-07-30', third);

describe('a file as people save it reads like a clean one', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      commas: CLEAN.replaceAll(';', ','),
      tabs: CLEAN.replaceAll(';', '\t'),
      'a sep line': `sep=|\n${CLEAN.replaceAll(';', '|')}`,
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'CR alone, and no last line break': CLEAN.trim().replaceAll('\n', '\r'),
      'a BOM': `\ufeffsep=;\n${CLEAN}`,
      'UTF-16LE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16BE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
      'UTF-16 without a BOM': Buffer.from(CLEAN, 'utf16le'),
      'Windows-1252': Buffer.from(CLEAN.replace('–', '\x96'), 'latin1'),
      'a title': `Lukkedage, 2027;;\n;;\n${CLEAN}`,
      'empty rows': CLEAN.replaceAll('\n', '\n;;\n \n'),
      'quotes and spaces': '"Dato"; "Navn" ;Slutdato\n" 2027-03-04";"Ærø – lukket";\n2027-07-19 ; Sommer ; 2027-07-30',
      'English, reordered, with more columns':
        'Who,NAME,Last Date,Date\nIT,Ærø – lukket,,2027-03-04\n,Sommer,2027-07-30,2027-07-19',
      'Danish dates': dated('04-03-2027', '19. juli 2027', '30/7-2027'),
      'midnight after the dates': dated('04.03.2027 00.00', '2027-07-19T00:00:00', '30-07-2027 00:00'),
      'slashes with the day first': dated('4/3/2027', '19/7/2027', '30/7/2027 0:00'),
      'slashes with the month first': dated('3/4/2027 12:00:00 AM', '2027-07-19', '7/30/2027'),
    }),
  )('%s', (_name, content) => expect(read(content)).toEqual(DAYS));
});

describe('what is wrong or ambiguous is refused', () => {
  test.each([
    [dated('3/4/2027', '2027-07-19', ''), /dage.csv, line 2: "3\/4\/2027" could be 3 April 2027 or 4 March 2027/],
    [
      dated('13/4/2027', '7/19/2027', ''),
      /line 2: "13\/4\/2027" has the day first, but line 3: "7\/19\/2027" has the month first/,
    ],
    [dated('46450', '2027-07-19', ''), /line 2: "46450" looks like Excel’s number/],
    [dated('2027-03-04 09:30', '2027-07-19', ''), /has a time of day/],
    [dated('1500-03-04', '2027-07-19', ''), /outside the years 1583–4099/],
    [dated('2027-03-04', '2027-07-19', '2027-07-18'), /line 3: the last date "2027-07-18" is before/],
    ['date,name\n2027-03-04,Jul, lukket', /line 2: .* has more cells than the header/],
    ['dato;navn\n2027-03-04;"Jul\n2027-03-05;Påske', /line 2: .* quotation mark out of place/],
    ['2027-03-04;Jul\n', /no header was found/],
    ['2027-03-04;Jul\ndato;navn\n', /line 1: .* above the header/],
    ['dato;date;navn\n', /"date" means the same as another column/],
    ['Kursus;12. marts 2027 00:00\nNavn;Dato\n', /line 1: .* above the header/],
    ['dato;navn\n4/13/2027;B\n13/4/2027;C\nfoo;D', /month first.*\n.*line 4: "foo"/],
    ['dato;navn\n2-3-2027;"Fri" dag\nx;c', /line 2: .*quotation.*\n.*line 3: "x"/],
    ['', /no header/],
    ['PK\u0003\u0004', /is a workbook/],
    [Buffer.from('dato;navn\n2027-03-04;K\x9bge', 'latin1'), /Save it again as UTF-8/],
    [Buffer.concat([Buffer.from(CLEAN), Buffer.from('2027-08-01;Køge', 'latin1')]), /Save it again as UTF-8/],
  ])('%j', (content, reason) => expect(() => read(content)).toThrow(reason));

  test('all bad rows are listed at once, by the lines that an editor shows', () => {
    const { message } = attempt(() =>
      read('Titel\ndato;navn\n2027-02-30;A\n\n2027-03-01;"To\nlinjer"\n;Uden dato\n2027-03-02;\n'),
    );
    expect(message.split('\n')).toEqual([
      expect.stringMatching(/line 3: 2027-02-30 does not exist/),
      expect.stringMatching(/line 7: "Uden dato" has no date/),
      expect.stringMatching(/line 8: "2027-03-02" has no name/),
    ]);
  });

  test('100,000 rows are read, and one more is refused', () => {
    const rows = (count) => `dato;navn\n${'2027-03-04;A\n'.repeat(count)}`;
    expect(read(rows(100_000))).toHaveLength(100_000);
    expect(() => read(rows(100_001))).toThrow(/more than 100,000 rows/);
  });
});

test('a column of dates that is not read gets a warning', () => {
  const warnings = [];
  read('Dato;Til;Navn\n19-07-2027;21-07-2027;Ferie', (warning) => warnings.push(warning));
  expect(warnings).toEqual([expect.stringContaining('the column "Til" has dates')]);
});

test('any bytes give days or a refusal that names the file, and no row is dropped', () => {
  const cell = fc.constantFrom('2027-03-04', '3/4/2027', '28.3.2027', 'Jul', '', ' ', '"', '"a;b"', 'æ');
  const lines = fc.array(
    fc.array(cell, { maxLength: 3 }).map((cells) => cells.join(';')),
    { maxLength: 4 },
  );
  const property = fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' }), lines), (input) => {
    const result = attempt(() => read(Array.isArray(input) ? ['dato;navn', ...input].join('\n') : input));
    if (result instanceof Refusal) expect(result.message).toMatch(/^dage\.csv/);
    else if (!input.join().includes('"'))
      expect(result).toHaveLength(input.filter((line) => /[^; ]/.test(line)).length);
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});
