import { expect, onTestFinished, test } from 'vitest';
import { PURPOSES } from '../../src/components/download/download-form.ts';
import { mockModule } from '../support/mock-module.ts';
import input from '../support/site-input.ts';
import { answerTo, pageOn, readers } from '../support/views.ts';

function at(address, mine = []) {
  const [path, query] = address.split('?');
  const { questions, offered } = PURPOSES.find((purpose) => purpose.path === `download/${path}`);
  return answerTo(questions[0], query, pageOn(undefined, 'en', { calendars: [...offered, ...mine] }));
}

test.each([
  ['?calendars=dk&format=csv', /not days off.*"A spreadsheet"/],
  ['?from=2000&to=2150', /over 1 MB/],
  ['?calendars=dk,dk-church-year', /Easter Sunday can come twice/],
  [
    'planning/',
    /^255 working days in 2027 .* days off: weekends and Danish public holidays\. .* only 2026–2031\. In other/,
  ],
  ['spreadsheet/?format=csv&from=2027&to=2027', /DATE\(2027,12,31\),\$A\$2:\$A\$11\)$/],
  ['spreadsheet/?rows=table&from=2027&to=2027', /only 2027\. Days in other years/],
])('download/%s', async (address, words) => expect((await at(address)).text).toMatch(words));

test.each([
  ['spreadsheet/?from=1600', 'from', /1686–4099/],
  ['planning/?calendars=dk-flag-days', 'calendars', /has no days off/],
  ['planning/?calendars=dk-school-holidays', 'calendars', /cannot be used as closing days/],
  ['?calendars=dk,nothing', 'calendars', /"nothing" is not on the list/],
  ['?from=2030&to=2027', 'from', /Swap them/],
  ['?to=9999', 'to', /1583–4099/],
])('download/%s gets a message beside its field', async (address, field, message) => {
  expect((await at(address)).mistakes).toEqual({ [field]: expect.stringMatching(message) });
});

test('only the reader’s own days off are counted with the holidays, but all that is shown goes in a calendar', async () => {
  const mine = [
    readers('_mine', 'School', false, [{ name: 'Autumn', on: '2027-10-18', length: 5 }]),
    readers('_mine-2', 'Work', true, [{ name: 'Course', on: '2027-03-11', length: 4 }]),
  ];
  expect((await at('spreadsheet/', mine)).text).toMatch(/^253 working days in 2027 .*holidays and "Work"\./);
  expect((await at('spreadsheet/?calendars=_mine-2', mine)).text).toMatch(/public holidays count as working days here/);
  expect((await at('', mine)).text).toContain('observances + School + Work');
  expect((await at('?calendars=_mine-2', mine)).text).toMatch(/^1 event in 2026–2027 Download mine-2-2026-2027\.ics/);
});

test('an owner’s own site offers its own calendars, for the years that it has', async () => {
  const calendars = input.calendars.filter(({ id }) => ['school', 'past'].includes(id));
  onTestFinished(mockModule('virtual:almanak/input', { default: { ...input, scope: 'own', calendars } }));
  const { PURPOSES } = await import('../../src/components/download/download-form.ts');
  const views = await import('../support/views.ts');
  const [forCalendar, forPlanning] = await Promise.all(
    PURPOSES.map(async ({ offered, questions }) => ({
      ids: offered.map(({ id }) => id),
      ...(await views.answerTo(questions[0], '', views.pageOn(undefined, 'en', { scope: 'own', calendars: offered }))),
    })),
  );
  expect(forCalendar.ids).toEqual(['school', 'past']);
  expect(forCalendar.text).toMatch(/^6 events in 2026–2028 Download kalender-2026-2028\.ics/);
  expect(forPlanning.ids).toEqual(['dk-holidays', 'school', 'past']);
  expect(forPlanning.text).toMatch(/^245 working days in 2027 .*holidays and "School holidays"\. .* only 2026–2028/);
});
