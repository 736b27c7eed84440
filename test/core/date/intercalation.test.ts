import { describe, expect, test } from 'vitest';
import {
  intercalaryYears,
  intercalationsUpTo,
  isIntercalary,
  periodOfUnit,
  unitOfPeriod,
} from '../../../src/core/index.ts';
import { range } from '../../support/days.ts';

describe('Albertini and Huber, §1', () => {
  const metonic = { leaps: 7, cycle: 19 };

  test('tables 1 and 3', () => {
    expect(intercalaryYears(metonic)).toEqual([3, 6, 9, 11, 14, 17, 19]);
    expect(intercalaryYears({ ...metonic, shift: 9 })).toEqual([2, 5, 8, 10, 13, 16, 19]);
  });

  test('tables 2 and 4 go on past the cycle', () => {
    const later = (pattern) => range(20, 47).filter((year) => isIntercalary(pattern, year));
    expect(later(metonic)).toEqual([22, 25, 28, 30, 33, 36, 38, 41, 44, 47]);
    expect(later({ ...metonic, shift: 9 })).toEqual([21, 24, 27, 29, 32, 35, 38, 40, 43, 46]);
  });

  test('table 5 counts the centuries’ corrections', () => {
    expect(range(0, 6).map((century) => intercalationsUpTo({ leaps: 3, cycle: 4 }, century))).toEqual([
      0, 0, 1, 2, 3, 3, 4,
    ]);
  });

  test('a pattern can be moved to start in the year 1000', () => {
    expect(range(998, 1003).filter((year) => isIntercalary({ ...metonic, shift: -997 }, year))).toEqual([1000, 1003]);
  });

  test('more leaps than years are refused', () =>
    expect(() => intercalaryYears({ leaps: 20, cycle: 19 })).toThrow(/1 to 19/));
});

test.each([
  ['4.6', [8, 3, -6], 1, [1, 4, 7, 9, 12, 15, 17, 20, 23, 25, 28, 31]],
  ['4.7', [1461, 4, 3], 0, [1, 367, 732, 1097, 1462, 1828, 2193, 2558, 2923, 3289, 3654, 4019, 4384]],
  ['4.8', [214, 7, -211], 1, [1, 32, 62, 93, 123, 154, 184, 215, 246, 276, 307, 337]],
  ['5.1', [1461, 4, 0], 0, [1, 366, 731, 1096, 1462, 1827, 2192, 2557, 2923, 3288, 3653, 4018, 4384]],
  ['5.2', [153, 5, -457], 3, [1, 32, 62, 93, 123, 154, 185, 215, 246, 276, 307, 338]],
  ['5.3', [146097, 4, 0], 0, [1, 36525, 73049, 109573, 146098, 182622, 219146, 255670]],
])('Søltoft’s table %s', (_table, [units, periods, offset], firstPeriod, starts) => {
  const even = { units, periods, offset };
  expect(starts.map((_, index) => unitOfPeriod(even, firstPeriod + index, 1))).toEqual(starts);
  starts.slice(1).forEach((next, index) => {
    expect(periodOfUnit(even, starts[index])).toEqual({ period: firstPeriod + index, place: 1 });
    expect(periodOfUnit(even, next - 1)).toEqual({ period: firstPeriod + index, place: next - starts[index] });
  });
});
