import { expect, test } from 'vitest';
import { readDays } from '../../src/own/read/read-days.ts';
import { read, today } from './read.ts';
import { partsOf, serial, workbook, zipped } from './workbook-file.ts';

const HEADER = ['Navn', 'Fra', 'Til'];
// Excel shows 46587 as 19 July 2027, and 45125 as the same in the 1904 system.
const SUMMER = ['Sommer', serial(46587), serial(46598)];
const DAYS = ['2027-07-19/2027-07-30 Sommer'];

test('date cells and typed dates read alike, under a title', async () => {
  const rows = [
    ['Lukkedage 2027'],
    [],
    HEADER,
    SUMMER,
    ['Flyttedag &amp; fest', '1/10-2027'],
    ['Næsten', serial(46450.99999999999)],
  ];
  expect(await read(workbook({ Ark1: rows }))).toEqual({
    days: [...DAYS, '2027-10-01 Flyttedag & fest', '2027-03-05 Næsten'],
    bad: [],
    warnings: [],
    notes: ['Not read as days: "Lukkedage 2027" (sheet "Ark1", row 1).'],
  });
});

test.each(['date1904="1"', 'date1904="true"'])('%s is the other date system', async (properties) =>
  expect(
    (await read(workbook({ A: [HEADER, ['Sommer', serial(45125), serial(45136)]] }, { properties }))).days,
  ).toEqual(DAYS),
);

test('every visible sheet with days is read, and the others are named', async () => {
  const sheets = {
    Forside: [['Læs mig'], ['Eksporteret den 8. juli 2026']],
    Om: [
      ['Version', '1.2'],
      ['Telefon', 33123456],
    ],
    2027: [HEADER, SUMMER],
    Kladde: [HEADER, ['Gammel', '1-1-2027']],
    Næste: [
      ['Dato', 'Hvad'],
      ['1-6-2028', 'B'],
    ],
  };
  const { days, notes } = await read(workbook(sheets, { hidden: ['Kladde'] }));
  expect(days).toEqual([...DAYS, '2028-06-01 B']);
  expect(notes).toEqual([
    expect.stringContaining('"Forside" is not read'),
    expect.stringContaining('"Om" is not read'),
    expect.stringContaining('"Kladde" is not read'),
  ]);
});

test.each([
  [{ xml: 't="e"><f>A9</f><v>#REF!</v>' }, '#REF!'],
  [{ xml: 's="1"><f>B2+4</f><v></v>' }, '=B2+4'],
  [46598, 'Excel’s number'],
  [serial(46598.5), 'time of day'],
])('a last date of %j is bad, and not empty', async (cell, reason) => {
  const { badRows } = await readDays(workbook({ A: [HEADER, ['Sommer', serial(46587), cell]] }), { today });
  expect(badRows).toMatchObject([{ sheet: 'A', line: 2, reason: { en: expect.stringContaining(reason) } }]);
});

test('formatting down to the last row costs nothing', async () => {
  const parts = partsOf({ A: [HEADER, SUMMER] });
  const path = 'xl/worksheets/sheet0.xml';
  parts[path] = parts[path].replace('</sheetData>', '<row r="1048576"><c r="XFD1048576" s="1"/></row>$&');
  expect((await read(zipped(parts))).days).toEqual(DAYS);
});

test.each([
  ['a far row', () => workbook({ A: '<row r="999999999"><c r="A999999999"><v>1</v></c></row>' }), /100,000 rows/],
  ['a far cell', () => workbook({ A: '<row r="90000"><c r="XFD90000"><v>1</v></c></row>' }), /5 million cells/],
  ['a sheet that unpacks to too much', () => workbook({ A: ' '.repeat(51_000_000) }), /50 MB unpacked/],
  ['half a file', () => workbook({ A: [HEADER, SUMMER] }).subarray(0, 700), /damaged/],
  ['another archive', () => zipped({ 'content.xml': '<a/>' }), /not an Excel workbook/],
  ['no days', () => workbook({ A: [['Hej']] }), /No days were found/],
])('%s is refused', (_name, bytes, reason) => expect(read(bytes())).rejects.toThrow(reason));

test.each([46598.99930555555, 46598.99998842592, 46598.99999998842])(
  'an end at 23:59, %d, is that day’s end',
  async (end) =>
    expect(await read(workbook({ A: [HEADER, ['Sommer', serial(46587), serial(end)]] }))).toMatchObject({
      days: DAYS,
      bad: [],
    }),
);

test.each([
  [
    [
      ['Ferie', 'Sidste skoledag'],
      ['Vinter', serial(46430)],
    ],
    /may not itself be a day off.*hide/,
  ],
  [[['Vinter', 46430]], /Excel’s number/],
  [[['Vinterferie: 13.-21. februar 2027']], /No days were found/],
  [
    [
      ['Dato', 'Date', 'Navn'],
      ['13. februar', null, 'Vinter'],
    ],
    /means the same/,
  ],
])('a sheet with days that cannot be read is bad beside one that can: %j', async (rows, reason) => {
  const { badRows } = await readDays(workbook({ A: [HEADER, SUMMER], B: rows }), { today });
  expect(badRows).toMatchObject([{ sheet: 'B', reason: { en: expect.stringMatching(reason) } }]);
});

test('a front sheet does not hide why the days are refused', () =>
  expect(
    read(
      workbook({
        Forside: [['Opdateret 1/12-2026']],
        B: [
          ['Ferie', 'Sidste skoledag'],
          ['Vinter', serial(46430)],
        ],
      }),
    ),
  ).rejects.toThrow(/Sheet "B": "Sidste skoledag"/));

test('a merged cell holds for each of its rows', async () => {
  const rows = [
    ['Plan'],
    [],
    [null, 'Navn', 'Dato', 'Fri'],
    [null, 'Kursus', '1-6-2027', 'nej'],
    [null, null, '2-6-2027'],
    [null, 'Fest', '3-6-2027'],
    [null, 'Lukket', '4-6-2027'],
  ];
  const parts = partsOf({ A: [HEADER, SUMMER], B: rows });
  const merges = ['A1:D2', 'B4:B5', 'D4:D6', 'B7:B1048576'].map((range) => `<mergeCell ref="${range}"/>`).join('');
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = parts[path].replace('</sheetData>', `$&<mergeCells>${merges}</mergeCells>`);
  expect(await read(zipped(parts))).toMatchObject({
    days: [...DAYS, '2027-06-01 Kursus (0)', '2027-06-02 Kursus (0)', '2027-06-03 Fest (0)', '2027-06-04 Lukket'],
    bad: [],
  });
});
