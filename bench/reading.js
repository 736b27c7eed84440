// Ten times the rows should take about ten times the time, in every format.
import assert from 'node:assert/strict';
import writeExcelFile from 'write-excel-file/universal';
import { formatDay, parseDay } from '../lib/index.js';
import { readDays } from '../lib/own.js';
import { median } from './measure.js';

const today = parseDay('2026-12-21');
const text = (lines) => new TextEncoder().encode(lines.join('\r\n'));

const inDanish = new Intl.DateTimeFormat('da', { dateStyle: 'long', timeZone: 'UTC' });
const period = (date) => `${inDanish.format(new Date(date))} – ${inDanish.format(Date.parse(date) + 4 * 86_400_000)}`;

const FORMATS = {
  'CSV, classic headings': (days) => text(['Dato;Navn;Til', ...days.map(([date, name]) => `${date};${name};${date}`)]),
  'Pasted cells': (days) => text(days.map((cells) => cells.join('\t'))),
  Prose: (days) => text(days.map(([date, name]) => `${name}: ${date}`)),
  'Prose with periods': (days) => text(days.map(([date, name]) => `${name}: ${period(date)} (begge dage inkl.)`)),
  async XLSX(days) {
    const rows = days.map(([date, name]) => [{ value: new Date(date), format: 'yyyy-mm-dd' }, name]);
    return new Uint8Array(await (await writeExcelFile([['Dato', 'Navn'], ...rows]).toBlob()).arrayBuffer());
  },
  ICS(days) {
    const events = days.map(([date, name]) => [
      'BEGIN:VEVENT',
      `DTSTART;VALUE=DATE:${date.replaceAll('-', '')}`,
      `SUMMARY:${name}`,
      'END:VEVENT',
    ]);
    return text(['BEGIN:VCALENDAR', ...events.flat(), 'END:VCALENDAR']);
  },
};

async function milliseconds(write, count) {
  const bytes = await write(Array.from({ length: count }, (_, index) => [formatDay(today + index), `Lukket ${index}`]));
  const times = [];
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    const { rows } = await readDays(bytes, { today });
    times.push(performance.now() - start);
    assert.equal(rows.length, count);
  }
  return median(times);
}

for (const [format, write] of Object.entries(FORMATS)) {
  const [few, many] = [await milliseconds(write, 10_000), await milliseconds(write, 100_000)];
  console.log(
    `Read ${format}`.padEnd(28),
    `10,000 rows ${few.toFixed(0)} ms, 100,000 rows ${many.toFixed(0)} ms: ${(many / few).toFixed(1)}×`,
  );
}
