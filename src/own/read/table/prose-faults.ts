// Why a line that mentions a date gave no day.
import { quoted, type Text } from '../../../core/text.ts';
import { mentionsDate, mentionsTime, timeOfDay } from './cells.ts';

const YEAR = /(?<!\d)\d{4}(?!\d)|\d[-./]\d\d?[-./]\d\d\b/;
const BEFORE_DATE = String.raw`(?: og med)?(?: \p{L}+da[gy])?(?: den| d\.| uge| week)? \d`;
const FROM = new RegExp(String.raw`(?:^|\s)(?:fra|from|efter|after)${BEFORE_DATE}|\d ?[-–—]$`, 'iu');
const UNTIL = new RegExp(String.raw`(?:^|\s)(?:til|indtil|før|to|until|before)${BEFORE_DATE}`, 'iu');
const RANGE = /\d\.? ?[–—] ?\d|\d\.-\d| - \d|\d-\d\d?\.? \p{L}/u;
const LIST = /\d\.?(?:,| og| samt| and| &) (?:den |uge |week )?\d\d?(?!\d)/i;

/** `name` is what was left of the line when a date at one end was taken off, if there was one. */
export function faultOf(text: string, name: string | undefined): Text {
  const line = quoted(text);
  if (mentionsTime(text)) return timeOfDay(text);
  if (!YEAR.test(text)) {
    return {
      da: `${line} mangler årstal. Skriv det efter datoen.`,
      en: `${line} has no year. Write it after the date.`,
    };
  }
  if (LIST.test(text) || mentionsDate(name ?? '')) {
    return {
      da: `${line} har mere end én dato. Giv hver dag sin egen linje, eller skriv første og sidste fridag som en periode, fx 6.-7. maj 2027.`,
      en: `${line} has more than one date. Give each day a line of its own, or write the first and last days off as a period, such as 6-7 May 2027.`,
    };
  }
  const [hasStart, hasEnd] = [FROM.test(text), UNTIL.test(text)];
  if (hasStart === hasEnd || RANGE.test(text)) {
    return {
      da: `${line} hverken begynder eller slutter med en dato, der kan læses. Skriv fx "Vinterferie: 13.-21. februar 2027".`,
      en: `${line} neither starts nor ends with a date that can be read. Write it as "Winter break: 13-21 February 2027".`,
    };
  }
  const missing = hasStart ? { da: 'slutdato', en: 'last' } : { da: 'startdato', en: 'first' };
  return {
    da: `${line} mangler en ${missing.da}. Skriv hele perioden, fx 26. juni – 8. august 2027.`,
    en: `${line} has no ${missing.en} day. Write the whole period, such as 26 June – 8 August 2027.`,
  };
}

export function dayLeftOut(text: string): Text {
  return {
    da: `${quoted(text)} har måske en dag med, som ikke er fri. Skriv kun de dage, der er fri, og fjern parentesen.`,
    en: `${quoted(text)} may take in a day that is not off. Write only the days that are off, and remove the brackets.`,
  };
}

export function partOfWeek(text: string): Text {
  return {
    da: `${quoted(text)} nævner både en uge og en ugedag. Skriv datoen, eller fx "Motionsdag: fredag i uge 41 2027".`,
    en: `${quoted(text)} names both a week and a weekday. Write the date, or as in "Sports day: Friday in week 41 2027".`,
  };
}
