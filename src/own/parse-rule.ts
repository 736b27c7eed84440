import type { Day } from '../core/date/day.ts';
import { monthNamed, weekdayNamed } from '../core/date/names.ts';
import { parseDay } from '../core/date/parse.ts';
import { dateExists } from '../core/date/reckoning.ts';
import { checkWhole, Refusal } from '../core/refusal.ts';
import { quoted } from '../core/text.ts';
import { afterEaster, afterOrthodoxEaster, fixed, inWeek, leapDay, nth, type Rule } from '../core/rules/vocabulary.ts';

const FROM_EASTER = /^(easter|påske|orthodox|ortodoks) ?(?:([+-]) ?(\d{1,9}))?$/;
const IN_WEEK = /^(?:week|uge) (\d\d?),? (\p{L}+)$/u;
const NTH_WEEKDAY = /^([\p{L}\d.]+) (\p{L}+) (?:of|in|i) (\p{L}+)$/u;
const DAY_AND_MONTH = /^(?:(\d\d?)(?:\.|st|nd|rd|th)? ?(\p{L}+)\.?|(\p{L}+)\.? (\d\d?)(?:st|nd|rd|th)?)$/u;

const ORDINALS = new Map<string, number>([
  ...[
    '1st first første 1.',
    '2nd second anden 2.',
    '3rd third tredje 3.',
    '4th fourth fjerde 4.',
    '5th fifth femte 5.',
  ].flatMap((words, index) => words.split(' ').map((word): [string, number] => [word, index + 1])),
  ['last', -1],
  ['sidste', -1],
]);

/** Reads an owner's `on`: a rule for every year, or the one day of a full date. */
export function parseRule(text: string): Rule | Day {
  const tidy = text.trim().toLowerCase().replace(/\s+/g, ' ').replace(/[–−]/g, '-');
  const rule = fromEaster(tidy) ?? weekRule(tidy) ?? nthRule(tidy) ?? yearlyDate(tidy);
  if (rule) return rule;
  if (/\d{4}|\d+\D+\d+\D+\d+/.test(tidy)) return parseDay(text);
  if (/^\d\d? ?[-./] ?\d\d?\.?$/.test(tidy)) {
    throw new Refusal({
      da: `${quoted(text)} kan læses på to måder. Skriv månedens navn, fx "5. juni".`,
      en: `${quoted(text)} can be read two ways. Write the month’s name, as in "5 june".`,
    });
  }
  const examples = '"5 june", "2027-06-05", "easter+40", "orthodox-2", "week 42 monday", "2nd sunday of may"';
  throw new Refusal({
    da: `${quoted(text)} er ikke en regel. Skriv fx ${examples}.`,
    en: `${quoted(text)} is not a rule. Write one like ${examples}.`,
  });
}

function fromEaster(tidy: string): Rule | undefined {
  const [, anchor, sign = '+', digits = '0'] = FROM_EASTER.exec(tidy) ?? [];
  if (!anchor) return undefined;
  const days = checkWhole(Number(sign + digits), -365, 365);
  return anchor.startsWith('o') ? afterOrthodoxEaster(days) : afterEaster(days);
}

function weekRule(tidy: string): Rule | undefined {
  const [, week, name = ''] = IN_WEEK.exec(tidy) ?? [];
  const weekday = weekdayNamed(name);
  return weekday && inWeek(checkWhole(Number(week), 1, 53), weekday);
}

function nthRule(tidy: string): Rule | undefined {
  const [, which = '', weekdayWord = '', monthWord = ''] = NTH_WEEKDAY.exec(tidy) ?? [];
  const [number, weekday, month] = [ORDINALS.get(which), weekdayNamed(weekdayWord), monthNamed(monthWord)];
  return number && weekday && month ? nth(number, weekday, month) : undefined;
}

function yearlyDate(tidy: string): Rule | undefined {
  const [, dayFirst, monthLast, monthFirst, dayLast] = DAY_AND_MONTH.exec(tidy) ?? [];
  const [month, day] = [monthNamed(monthLast ?? monthFirst ?? ''), Number(dayFirst ?? dayLast)];
  if (!month) return undefined;
  if (!dateExists({ year: 2000, month, day })) {
    throw new Refusal({
      da: `${quoted(tidy)} findes ikke: måneden har ingen dag ${day}.`,
      en: `${quoted(tidy)} does not exist: that month has no day ${day}.`,
    });
  }
  return month === 2 && day === 29 ? leapDay() : fixed(month, day);
}
