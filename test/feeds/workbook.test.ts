import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { expect, test, vi } from 'vitest';
import { dayTable, select, toXlsx } from '../../src/feeds/index.ts';
import { xlsxWarnings } from '../../src/feeds/warnings.ts';
import { AWKWARD } from '../support/fixture.ts';
import { own } from './workplace.ts';

const rowsOf = (content) => readSheet(toXlsx(content).buffer);
const xmlOf = (content, path) => strFromU8(unzipSync(toXlsx(content))[path]);
const holidays = select({ calendars: ['dk-holidays'], from: 2027, to: 2027, daysOff: true });

test('a row for each day has a real date, and an owner’s text stays text', async () => {
  const days = [{ name: AWKWARD, description: 'a & b\u0007', on: '2027-02-28', length: 2, off: 0.5 }];
  expect(await rowsOf(select({ calendars: own([{ id: 'own', days }]), from: 2027, to: 2027 }))).toEqual([
    ['dato', 'navn', 'fri', 'beskrivelse'],
    [new Date('2027-02-28'), AWKWARD, 0.5, 'a & b'],
    [new Date('2027-03-01'), AWKWARD, 0.5, 'a & b'],
  ]);
});

test('a text that looks like the format’s own escape is escaped', () => {
  const calendars = own([{ id: 'own', days: [{ name: 'a_x0041_', on: '2027-02-28' }] }]);
  expect(xmlOf(select({ calendars, from: 2027, to: 2027 }), 'xl/sharedStrings.xml')).toContain('a_x005F_x0041_');
});

test('the days off have a name for formulas, which leaves out the header', () => {
  expect(xmlOf(holidays, 'xl/workbook.xml')).toContain(`name="fridage">'Fridage'!$A$2:$A$11<`);
  expect(xmlOf({ ...holidays, daysOff: false }, 'xl/workbook.xml')).not.toContain('fridage');
});

test('the filter and its hidden name cover the same cells', () => {
  expect(xmlOf(holidays, 'xl/worksheets/sheet1.xml')).toContain('<autoFilter ref="A1:D11"/>');
  expect(xmlOf(holidays, 'xl/workbook.xml')).toContain(
    `name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">'Fridage'!$A$1:$D$11<`,
  );
});

test('a date that spreadsheets disagree on is text, with a warning', async () => {
  const table = dayTable({ from: 1900, to: 1900 });
  const rows = await rowsOf(table);
  expect(rows).toHaveLength(1 + 365);
  expect(rows.slice(59, 61).map(([date]) => date)).toEqual(['1900-02-28', new Date('1900-03-01')]);
  expect([xlsxWarnings(table).length, xlsxWarnings(holidays).length]).toEqual([1, 0]);
});

test('the bytes follow neither the clock nor the zone', () => {
  const bytes = toXlsx(holidays);
  vi.stubEnv('TZ', 'Pacific/Kiritimati').setSystemTime('2031-05-05');
  const later = toXlsx(holidays);
  vi.unstubAllEnvs().useRealTimers();
  expect(later).toEqual(bytes);
});
