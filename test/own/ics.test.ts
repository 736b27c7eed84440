import { describe, expect, test } from 'vitest';
import { readDays } from '../../src/own/read/read-days.ts';
import { calendarFile, read, today } from './read.ts';

const of = (...events) => read(calendarFile(...events.map((event) => `UID:1 | SUMMARY:A | ${event}`)));

test.each([
  'DTSTART;VALUE=DATE:20270213 | DTEND;VALUE=DATE:20270222',
  'DTSTART:20270213 | DTEND:20270222',
  'DTSTART;VALUE=DATE:20270213 | DURATION:P9D',
  'DTSTART:20270213  | DTEND:20270222 ',
  'DTSTART;TZID="Romance Standard Time":20270213T000000 | DTEND;TZID="Romance Standard Time":20270222T000000',
  'DTSTART:20270212T230000Z | DTEND:20270221T230000Z',
  'DTSTART:20270213T000000Z | DTEND:20270221T235959Z',
  'DTSTART:20270213T050000Z | DTEND:20270222T050000Z | X-MICROSOFT-CDO-ALLDAYEVENT:TRUE',
  'DTSTART:20270213T000000 | DTEND:20270221T235900 | BEGIN:VALARM | DURATION:PT5M | END:VALARM',
])('%s is nine whole days', async (event) =>
  expect(await of(event)).toEqual({ days: ['2027-02-13/2027-02-21 A'], bad: [], warnings: [], notes: [] }),
);

test('appointments are left out and counted, and a cancelled event is named', async () =>
  expect(
    await of(
      'DTSTART:20270213T090000 | DURATION:PT2H | RRULE:FREQ=SECONDLY',
      'DTSTART:20270213T220000 | DTEND:20270214T020000',
      'DTSTART:20270213 | STATUS:CANCELLED',
    ),
  ).toMatchObject({
    days: [],
    warnings: [expect.stringMatching(/^2 appointments/)],
    notes: [expect.stringContaining('cancelled')],
  }));

test('days that begin at noon are counted whole, with a warning', async () =>
  expect(await of('DTSTART:20270305T120000 | DTEND:20270307T150000')).toMatchObject({
    days: ['2027-03-05/2027-03-07 A'],
    warnings: [expect.stringContaining('within a day')],
  }));

test('text is unescaped, also where a fold parts a letter', async () => {
  const file = calendarFile('DTSTART:20270213 | SUMMARY:K\xc3\r\n \xb8ge\\, <b>by</b>');
  expect((await read(Buffer.from(file, 'latin1'))).days).toEqual(['2027-02-13 Køge, <b>by</b>']);
});

describe('repeats', () => {
  // The first seven are examples in RFC 5545, section 3.8.5.3.
  test.each([
    ['19970902', 'DAILY;INTERVAL=10;COUNT=3', '1997-09-02 1997-09-12 1997-09-22'],
    ['19970805', 'WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO', '1997-08-05 1997-08-10 1997-08-19 1997-08-24'],
    ['19970805', 'WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU', '1997-08-05 1997-08-17 1997-08-19 1997-08-31'],
    ['19970929', 'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2;COUNT=3', '1997-09-29 1997-10-30 1997-11-27'],
    ['19970512', 'YEARLY;BYWEEKNO=20;BYDAY=MO;COUNT=3', '1997-05-12 1998-05-11 1999-05-17'],
    ['19970519', 'YEARLY;BYDAY=20MO;COUNT=3', '1997-05-19 1998-05-18 1999-05-17'],
    ['20070115', 'MONTHLY;BYMONTHDAY=15,30;COUNT=5', '2007-01-15 2007-01-30 2007-02-15 2007-03-15 2007-03-30'],
    ['20240229', 'YEARLY;COUNT=2', '2024-02-29 2028-02-29'],
    ['20270101', 'DAILY;UNTIL=20270102', '2027-01-01 2027-01-02'],
    ['20270101', 'DAILY;UNTIL=20270101T230000Z', '2027-01-01 2027-01-02'],
    ['20270101', 'DAILY;UNTIL=20270103T045959Z', '2027-01-01 2027-01-02'],
    ['20270101', 'DAILY;BYMONTH=2;BYMONTHDAY=30', '2027-01-01'],
  ])('from %s, %s', async (start, rule, dates) =>
    expect((await of(`DTSTART;VALUE=DATE:${start} | RRULE:FREQ=${rule}`)).days).toEqual(
      dates.split(' ').map((date) => `${date} A`),
    ),
  );

  test.each([
    ['20270603T220000Z', 'WEEKLY;BYDAY=TH;COUNT=3', '2027-06-04 2027-06-11 2027-06-18'],
    ['20270603T220000Z', 'WEEKLY;BYDAY=TH;UNTIL=20270617T220000Z', '2027-06-04 2027-06-11 2027-06-18'],
    ['20270603T220000Z', 'WEEKLY;BYDAY=TH;UNTIL=20270617T215959Z', '2027-06-04 2027-06-11'],
    ['20271021T220000Z', 'WEEKLY;BYDAY=TH;UNTIL=20271104T220000Z', '2027-10-22 2027-10-29 2027-11-05'],
    ['20270131T230000Z', 'MONTHLY;BYMONTHDAY=-1;COUNT=3', '2027-02-01 2027-03-01 2027-04-01'],
    ['20270531T220000Z', 'YEARLY;BYMONTH=5;COUNT=2', '2027-06-01 2028-06-01'],
    // These rules speak of the Danish day, as they don't fit the day in UTC or name none.
    ['20270603T220000Z', 'WEEKLY;BYDAY=FR;COUNT=3', '2027-06-04 2027-06-11 2027-06-18'],
    ['20270531T220000Z', 'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1;COUNT=2', '2027-06-01 2027-07-01'],
    ['20270531T220000Z', 'MONTHLY;COUNT=2', '2027-06-01 2027-07-01'],
  ])('from Danish midnight in UTC, %s, %s', async (start, rule, dates) =>
    expect((await of(`DTSTART:${start} | DURATION:P1D | RRULE:FREQ=${rule}`)).days).toEqual(
      dates.split(' ').map((date) => `${date} A`),
    ),
  );

  test('keep to their exceptions', async () => {
    const { days } = await of(
      'RECURRENCE-ID;VALUE=DATE:20270115 | DTSTART;VALUE=DATE:20270114',
      'DTSTART;VALUE=DATE:20270101 | RRULE:FREQ=WEEKLY;COUNT=5 | EXDATE:20270107T230000Z | RDATE;VALUE=DATE:20270301,20270302',
      'RECURRENCE-ID;VALUE=DATE:20270122 | DTSTART;VALUE=DATE:20270122 | STATUS:CANCELLED',
    );
    expect(days.map((day) => day.slice(5, 10)).sort()).toEqual(['01-01', '01-14', '01-29', '03-01', '03-02']);
  });

  test('of one date every year stay a rule', async () => {
    const { rows } = await readDays(calendarFile('SUMMARY:A | DTSTART;VALUE=DATE:20200901 | RRULE:FREQ=YEARLY'), {
      today,
    });
    expect(rows).toMatchObject([{ yearly: { on: '1 September', years: [{ from: 2020 }] } }]);
  });

  test('without end say how far they are read', async () => {
    const { days, notes } = await of('DTSTART;VALUE=DATE:20270101 | RRULE:FREQ=MONTHLY');
    expect([days.at(-1), ...notes]).toEqual(['2052-12-01 A', expect.stringContaining('read up to 2052')]);
  });

  test('past the limit are refused', () =>
    expect(of('DTSTART:20270101 | RRULE:FREQ=DAILY;COUNT=999999999')).rejects.toThrow(/100,000 days/));
});

test.each([
  ['DTSTART:20270230', /does not exist/],
  ['DTSTART:snart', /cannot be read/],
  ['DTEND:20270101', /no date/],
  ['DTSTART:20270102 | DTEND:20270101', /ends before it starts/],
  ['DTSTART:20270102 | RRULE:FREQ=HOURLY', /repeats in a way/],
  ['DTSTART:20270102 | RRULE:FREQ=DAILY;COUNT=-3', /"COUNT=-3"/],
  ['DTSTART:20270102 | RRULE:FREQ=DAILY;COUNT=0', /"COUNT=0"/],
  ['DTSTART:20270102 | RRULE:FREQ=DAILY;COUNT=2.5', /"COUNT=2.5"/],
  ['DTSTART:20270102 | RRULE:FREQ=DAILY;INTER |  VAL=-2;COUNT=2', /"INTERVAL=-2"/],
  ['DTSTART:20270102 | RRULE:FREQ=MONTHLY;BYMONTHDAY=0', /"BYMONTHDAY=0"/],
  ['DTSTART:20270102 | no colon', /not valid iCalendar/],
])('%s is bad, and spoils no other event', async (event, reason) =>
  expect(await of(event, 'DTSTART:20270601')).toMatchObject({
    days: ['2027-06-01 A'],
    bad: [expect.stringMatching(reason)],
  }),
);

test('a file that was cut short is refused', () =>
  expect(read(calendarFile('SUMMARY:A | DTSTART:20270601').slice(0, -16))).rejects.toThrow(/stops before/));

describe('of two editions of an event', () => {
  const [old, current] = ['DTSTART:20270601 | SEQUENCE:2', 'DTSTART:20270608 | SEQUENCE:10'];

  test.each([
    [old, current],
    [current, old],
    [current, 'DTSTART:20270601'],
  ])('the higher SEQUENCE holds: %s, %s', async (...events) =>
    expect(await of(...events)).toMatchObject({ days: ['2027-06-08 A'], notes: [expect.stringContaining('newer')] }),
  );

  test('also when it cancels', async () => expect((await of(old, `${current} | STATUS:CANCELLED`)).days).toEqual([]));

  test('one time of a series has editions of its own', async () => {
    const moved = (day, sequence) => `RECURRENCE-ID:20270608 | DTSTART:202706${day} | SEQUENCE:${sequence}`;
    const { days } = await of('DTSTART:20270601 | RRULE:FREQ=WEEKLY;COUNT=2', moved('10', 2), moved('09', 1));
    expect(days).toEqual(['2027-06-01 A', '2027-06-10 A']);
  });

  test('events without a UID are not editions', async () =>
    expect((await read(calendarFile(`SUMMARY:A | ${old}`, `SUMMARY:B | ${current}`))).days).toHaveLength(2));
});
