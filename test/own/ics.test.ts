import { describe, expect, onTestFinished, test, vi } from 'vitest';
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
  'DTSTART;TZID=Etc/UTC:20270212T230000 | DTEND;TZID=Etc/UTC:20270221T230000',
  'DTSTART;TZID=GMT:20270212T230000 | DTEND;TZID="tzone://Microsoft/Utc":20270221T230000',
  'DTSTART;TZID=America/New_York:20270213T000000 | DTEND:20270222T050000Z',
  'DTSTART;TZID=(UTC+01:00) København, Paris:20270213T000000 | DURATION:P1W2D',
  'dtstart;value=date:20270213 | dtend: | duration:p9d | RRULE: | EXDATE:',
  'Åbningstid: 8-16 | DTSTART:20270213T000000.000Z | DTEND:20270222T000000+0100',
  'DTSTART;VALUE=DATE:2027-02-13 | DTEND;VALUE=DATE:20270222T000000',
  'DTSTART:20270213 |  | DTEND:20270222 | DESCRIPTION:Første linje | og den næste',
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
    ['20270301', 'weekly;count=3;byday=mo, fr,;', '2027-03-01 2027-03-05 2027-03-08'],
    ['20270301', 'WEEKLY; COUNT=2;;BYDAY=;X-NAME=1', '2027-03-01 2027-03-08'],
    // As python-dateutil has them. From Monday, week 1 of 2026 would have 4 January as its last day.
    ['20260104', 'YEARLY;BYWEEKNO=1;BYDAY=SU;WKST=SU;COUNT=3', '2026-01-04 2027-01-03 2028-01-02'],
    ['20261016', 'YEARLY;BYWEEKNO=41;BYDAY=FR;WKST=SU;COUNT=2', '2026-10-16 2027-10-15'],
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
  ['DTSTART:20270102 | RRULE:FREQ=WEEKLY;BYDAY=MAN', /"BYDAY=MAN"/],
  ['DTSTART:20270102T120000 | DTEND:20270231T120000', /does not exist/],
  ['DTSTART:20270102 | LOCATION:Skolen | DTEND 20270105', /not valid iCalendar/],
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

describe('a time zone', () => {
  const change = (part, month, nth, from, to) =>
    `BEGIN:${part}|DTSTART:16010101T020000|TZOFFSETFROM:${from}|TZOFFSETTO:${to}|RRULE:FREQ=YEARLY;BYDAY=${nth}SU;BYMONTH=${month}|END:${part}`;
  const SYDNEY = `BEGIN:VTIMEZONE|TZID:AUS Eastern Standard Time|${change('STANDARD', 4, 1, '+1100', '+1000')}|${change('DAYLIGHT', 10, 1, '+1000', '+1100')}|END:VTIMEZONE|`;
  const inZone = (zone, rest) =>
    read(
      calendarFile(`SUMMARY:A | DTSTART;TZID=${zone}:${rest}`).replace(
        'BEGIN:VEVENT',
        `${SYDNEY.replaceAll('|', '\r\n')}$&`,
      ),
    );

  // Each is midnight on 15 January there.
  describe.each([
    ['Europe/Copenhagen', '20270114T230000Z', '20270114T225959Z'],
    ['America/Los_Angeles', '20270115T080000Z', '20270115T070000Z'],
    ['Asia/Tokyo', '20270114T150000Z', '20270114T145959Z'],
    ['/mozilla.org/20070129_1/Pacific/Auckland', '20270114T110000Z', '20270114T105959Z'],
    ['AUS Eastern Standard Time', '20270114T130000Z', '20270114T125959Z'],
  ])('%s', (zone, midnight, justBefore) => {
    const weekly = async (rest) =>
      (await inZone(zone, `20270101T000000 | DURATION:P1D | RRULE:FREQ=WEEKLY;${rest}`)).days;

    test.each(['Pacific/Kiritimati', 'America/St_Johns'])(
      'settles UNTIL and EXDATE, on a machine in %s',
      async (own) => {
        vi.stubEnv('TZ', own);
        onTestFinished(() => vi.unstubAllEnvs());
        expect(await weekly(`UNTIL=${midnight}`)).toEqual(['2027-01-01 A', '2027-01-08 A', '2027-01-15 A']);
        expect(await weekly(`UNTIL=${justBefore}`)).toEqual(['2027-01-01 A', '2027-01-08 A']);
        expect(await weekly(`COUNT=4 | EXDATE:${midnight}`)).toEqual(['2027-01-01 A', '2027-01-08 A', '2027-01-22 A']);
      },
    );
  });

  test.each([
    ['Europe/Copenhagen', '20270328T000000', 'PT23H', '2027-03-28'],
    ['Europe/Copenhagen', '20271031T000000', 'PT25H', '2027-10-31'],
    ['Europe/Copenhagen', '20271030T000000', 'P1DT25H', '2027-10-30/2027-10-31'],
    ['Europe/Copenhagen', '20270328T000000', 'PT24H', '2027-03-28'],
    ['UTC', '20270326T230000', 'PT71H', '2027-03-27/2027-03-29'],
    ['AUS Eastern Standard Time', '20270403T000000', 'PT49H', '2027-04-03/2027-04-04'],
  ])('%s: from %s, %s fills whole days as the clocks change', async (zone, start, duration, days) =>
    expect(await inZone(zone, `${start} | DURATION:${duration}`)).toMatchObject({ days: [`${days} A`], warnings: [] }),
  );
});

test('an added period has its own length', async () =>
  expect(
    await of(
      'DTSTART:20270301 | RDATE;VALUE=PERIOD:20270404T220000Z/20270406T220000Z,20270503T000000/P3D,20270601T090000/PT1H,',
    ),
  ).toMatchObject({
    days: ['2027-03-01 A', '2027-04-05/2027-04-06 A', '2027-05-03/2027-05-05 A'],
    warnings: [expect.stringMatching(/^1 appointment/)],
  }));

test.each([
  'DTSTART:20270814T230000Z | DTEND:20270815T000000Z',
  'DTSTART:20270814T220000Z | DTEND:20270815T000000Z',
  'DTSTART:20270814T000000Z | DTEND:20270814T233000Z',
  'DTSTART:20270814T100000 | DTEND:20270814T090000',
  'DTSTART:20270230T100000 | DTEND:20270230T110000',
  'DTSTART:00010101T100000Z',
  'DTSTART:20270814T100000 | DURATION:en time',
  'DTSTART:20270814T100000 | no colon',
])('%s is an appointment, whatever is wrong with it', async (event) =>
  expect(await of(event)).toMatchObject({ days: [], bad: [], warnings: [expect.stringMatching(/^1 appointment/)] }),
);

describe('a moved day', () => {
  const SERIES = 'DTSTART:20270305 | RRULE:FREQ=WEEKLY;COUNT=2';
  const MOVED = 'RECURRENCE-ID:20270312 | DTSTART:20270311 | SEQUENCE:1';

  test('is cancelled with its series', async () =>
    expect((await of(MOVED, `${SERIES} | STATUS:CANCELLED`)).days).toEqual([]));

  test.each([
    [2, ['2027-03-05 A'], []],
    [1, ['2027-03-05 A', '2027-03-11 A'], [expect.stringContaining('both moved and deleted')]],
    [0, ['2027-03-05 A', '2027-03-11 A'], []],
  ])('that its series excludes at SEQUENCE %d gives %j', async (sequence, days, warnings) =>
    expect(await of(`${SERIES} | EXDATE:20270312 | SEQUENCE:${sequence}`, MOVED)).toMatchObject({ days, warnings }),
  );

  test('takes its name from its series, which needs none if it has no day of its own', async () => {
    const days = async (...events) => read(calendarFile(...events.map((event) => `UID:1 | ${event}`)));
    expect((await days(`SUMMARY:A | ${SERIES}`, MOVED)).days).toEqual(['2027-03-05 A', '2027-03-11 A']);
    expect(await days('DTSTART:20270312 | RDATE:20270312', `SUMMARY:B | ${MOVED}`)).toMatchObject({
      days: ['2027-03-11 B'],
      bad: [],
    });
  });
});

test('Google’s observances are only marked', async () => {
  const event = (day, description) =>
    `UID:${day}@google.com | SUMMARY:A | DTSTART:2027050${day} | DESCRIPTION:${description}`;
  const file = calendarFile(
    event(1, 'Observance\\nTo hide observances\\, go to Google Calendar Setting |  s > Holidays in Denmark'),
    event(2, 'Mærkedag\\nSkjul dem i indstillingerne for Google Kalender > Helligdage i Danmark'),
    event(3, 'Public holiday'),
    event(4, 'Lukket\\nSe mere i Google Drev'),
  );
  expect(await read(file)).toMatchObject({
    days: ['2027-05-01 A (0)', '2027-05-02 A (0)', '2027-05-03 A', '2027-05-04 A'],
    notes: [expect.stringContaining('observances')],
  });
});
