import { gregorianEaster, julianEaster, orthodoxEaster as peerOrthodox } from 'date-easter';
import { describe, expect, test } from 'vitest';
import { sharedEasters, yearsWithEasterOn } from '../../src/core/easter/recurrence.ts';
import {
  computusOf,
  danishEaster,
  dateOf,
  explainEaster,
  formatDate,
  orthodoxEaster,
  reckoningOf,
  weekdayOf,
  westernEaster,
} from '../../src/core/index.ts';
import { d, iso, range } from '../support/days.ts';

const julianDate = (day) => dateOf(day, reckoningOf('julian'));
const marchDay = ({ month, day }) => (month === 4 ? day + 31 : day);

describe('the date of Easter', () => {
  test('agrees with date-easter', () => {
    for (const year of range(1583, 9999)) expect(iso(westernEaster(year))).toBe(formatDate(gregorianEaster(year)));
    for (const year of range(1583, 4099)) expect(iso(orthodoxEaster(year))).toBe(formatDate(peerOrthodox(year)));
    for (const year of range(326, 1582))
      expect(formatDate(julianDate(westernEaster(year)))).toBe(formatDate(julianEaster(year)));
  });

  test.each([
    [westernEaster, '1954-04-18'],
    [westernEaster, '1981-04-19'],
    [westernEaster, '2049-04-18'],
    [westernEaster, '2106-04-18'],
    [orthodoxEaster, '2100-05-02'],
    [orthodoxEaster, '5243-05-31'],
    [danishEaster, '1700-04-11'],
    [danishEaster, '1724-04-16'],
    [danishEaster, '1744-03-29'],
    [westernEaster, '1744-04-05'],
  ])('%o gives %s', (easter, date) => expect(iso(easter(Number(date.slice(0, 4))))).toBe(date));

  test('is Julian in Denmark up to 1699', () => expect(danishEaster(1699)).toBe(orthodoxEaster(1699)));

  test('is as in Bachmann and Oswald’s table for 2000–2019', () => {
    const short = (day) => `${dateOf(day).day}.${dateOf(day).month}`;
    const row = (easter) =>
      range(2000, 2019)
        .map((year) => short(easter(year)))
        .join(' ');
    expect(row(westernEaster)).toBe(
      '23.4 15.4 31.3 20.4 11.4 27.3 16.4 8.4 23.3 12.4 4.4 24.4 8.4 31.3 20.4 5.4 27.3 16.4 1.4 21.4',
    );
    expect(row(orthodoxEaster)).toBe(
      '30.4 15.4 5.5 27.4 11.4 1.5 23.4 8.4 27.4 19.4 4.4 24.4 15.4 5.5 20.4 12.4 1.5 16.4 8.4 28.4',
    );
    expect(sharedEasters(2000, 7)).toEqual([2001, 2004, 2007, 2010, 2011, 2014, 2017]);
    expect(yearsWithEasterOn(3, 31, 2000, 2019)).toEqual([2002, 2013]);
  });

  test.each([325, 10000, 2027.5, NaN])('is refused for %j', (year) => {
    for (const easter of [westernEaster, orthodoxEaster, danishEaster]) expect(() => easter(year)).toThrow(/326–9999/);
  });
});

describe('the computus', () => {
  const byGoldenNumber = (firstYear, pick) =>
    range(firstYear, firstYear + 18)
      .map((year) => computusOf(year))
      .sort((a, b) => a.goldenNumber - b.goldenNumber)
      .map(pick)
      .join(' ');

  test('the dominical letter is as in Søltoft’s table 7.1', () => {
    for (const year of range(2000, 2027)) {
      const letters = year % 4 === 0 ? ['GF', 'FE', 'ED', 'DC', 'CB', 'BA', 'AG'] : [...'GFEDCBA'];
      expect(computusOf(year).dominicalLetter).toBe(letters[weekdayOf(d(`${year}-01-01`)) - 1]);
    }
  });

  test.each([
    [1000, '8 19 0 11 22 3 14 25 6 17 28 9 20 1 12 23 4 15 26'],
    [1600, '1 12 23 4 15 26 7 18 29 10 21 2 13 24 5 16 27 8 19'],
    [1790, '0 11 22 3 14 25 6 17 28 9 20 1 12 23 4 15 26 7 18'],
    [2090, '29 10 21 2 13 24 5 16 27 8 19 0 11 22 3 14 25 6 17'],
    [2200, '28 9 20 1 12 23 4 15 26 7 18 29 10 21 2 13 24 5 16'],
    [2300, '27 8 19 0 11 22 3 14 25 6 17 28 9 20 1 12 23 4 15'],
    [2400, '28 9 20 1 12 23 4 15 26 7 18 29 10 21 2 13 24 5 16'],
    [2500, '27 8 19 0 11 22 3 14 25 6 17 28 9 20 1 12 23 4 15'],
    [2790, '26 7 18 29 10 21 2 13 24 5 16 27 8 19 0 11 22 3 14'],
  ])('the epacts from %i are as in his tables 7.2 and 7.5', (year, epacts) => {
    expect(byGoldenNumber(year, ({ epact }) => epact)).toBe(epacts);
  });

  test('the Julian full moons are Bachmann and Oswald’s', () => {
    const daysFromEquinox = ({ paschalFullMoon }) => marchDay(julianDate(paschalFullMoon)) - 21;
    expect(byGoldenNumber(532, daysFromEquinox)).toBe('15 4 23 12 1 20 9 28 17 6 25 14 3 22 11 0 19 8 27');
  });

  // In both tables a letter's five Sundays start on 22 March for D, 23 March for E, and so on.
  const easterBy = (letter, week) => 22 + 'DEFGABC'.indexOf(letter) + 7 * week;

  test('Julian Easter follows from the golden number and the letter as in his table 7.3', () => {
    const table = {
      D: '16|2 5 10 13|4 7 12 15 18|1 6 9 17|3 8 11 14 19',
      E: '5 16|2 10 13 18|1 4 7 12 15|6 9 14 17|3 8 11 19',
      F: '5 16|2 7 10 13 18|1 4 12 15|3 6 9 14 17|8 11 19',
      G: '5 13 16|2 7 10 18|1 4 9 12 15|3 6 14 17|8 11 19',
      A: '2 5 13 16|7 10 15 18|1 4 9 12|3 6 11 14 17|8 19',
      B: '2 5 13 16|4 7 10 15 18|1 9 12 17|3 6 11 14|8 19',
      C: '2 5 10 13 16|4 7 15 18|1 6 9 12 17|3 11 14 19|8',
    };
    for (const year of range(532, 1063)) {
      const { goldenNumber, dominicalLetter } = computusOf(year);
      const letter = dominicalLetter.at(-1);
      const week = table[letter].split('|').findIndex((numbers) => numbers.split(' ').includes(String(goldenNumber)));
      expect(marchDay(julianDate(orthodoxEaster(year)))).toBe(easterBy(letter, week));
    }
  });

  test('Gregorian Easter follows from the epact and the letter as in his table 7.6', () => {
    const epacts = [...range(0, 23).reverse(), 29, 28, 27, 26, 25, 24];
    const lastOfWeek = {
      D: [23, 16, 9, 2],
      E: [22, 15, 8, 1],
      F: [21, 14, 7, 0],
      G: [20, 13, 6, 29],
      A: [19, 12, 5, 28],
      B: [18, 11, 4, 27],
      C: [17, 10, 3, 26],
    };
    for (const year of range(1583, 9999)) {
      const { goldenNumber, epact, dominicalLetter } = computusOf(year);
      const place = epacts.indexOf(epact === 25 && goldenNumber > 11 ? 26 : epact);
      const letter = dominicalLetter.at(-1);
      const week = lastOfWeek[letter].filter((last) => epacts.indexOf(last) < place).length;
      expect(marchDay(dateOf(westernEaster(year)))).toBe(easterBy(letter, week));
    }
  });

  test('the three cycles of the Julian period all start in 3268', () => {
    expect(computusOf(3268)).toMatchObject({ goldenNumber: 1, solarCycle: 1, indiction: 1 });
    expect(computusOf(3267)).toMatchObject({ goldenNumber: 19, solarCycle: 28, indiction: 15 });
  });

  test('the calendars differ by 13 days, and by 14 from 2100', () => {
    expect([1583, 2099, 2100].map((year) => computusOf(year).calendarDifference)).toEqual([10, 13, 14]);
  });

  test('the church’s wording first differs in 8202', () => {
    expect(iso(explainEaster(8202, 'church').easter)).toBe('8202-04-25');
    expect(range(1583, 8202).filter((year) => explainEaster(year, 'church').easter !== westernEaster(year))).toEqual([
      8202,
    ]);
  });
});
