// Finds a day by the name that people call it, in either language.
import { dkBankHolidays } from '../../core/calendars/denmark/banks/dk-bank-holidays.ts';
import { dkSchoolHolidays } from '../../core/calendars/denmark/dk-school-holidays.ts';
import { dk } from '../../core/calendars/denmark/dk.ts';
import { orthodoxOldCalendar } from '../../core/calendars/orthodox-church/orthodox-feasts.ts';
import { easterWestern } from '../../core/calendars/western-church/easter-western.ts';
import { partsOf, type Calendar } from '../../core/rules/calendar.ts';

/** If two of these have the same day, the first one's is used. */
export const NAMED_CALENDARS: readonly Calendar[] = [
  dk,
  dkBankHolidays,
  dkSchoolHolidays,
  easterWestern,
  orthodoxOldCalendar,
];

/** By key, what people say besides the calendar's own names. A name may stand for several days. */
const EVERYDAY_NAMES: Readonly<Record<string, string>> = {
  'new-years-day': 'nytår, new year',
  epiphany: 'hellig 3 konger, helligtrekongersdag',
  'shrove-sunday': 'fastelavnssøndag, shrove sunday',
  'easter-sunday': 'påske, 1. påskedag, påskesøndag, easter, easter day',
  'great-prayer-day': 'bededag, st. bededag',
  'may-day': 'labour day',
  'ascension-day': 'himmelfart, kristi himmelfart, kr. himmelfartsdag, ascension',
  pentecost: 'pinse, 1. pinsedag, whitsun, whit sunday',
  'st-johns-eve': 'sankthans, skt. hans, sct. hans, skt. hansaften, midsommer, midsummer',
  'all-saints-day': 'allehelgen, alle helgens dag',
  'st-martins-eve': 'mortensdag',
  'first-sunday-of-advent': 'advent, 1. advent',
  'second-sunday-of-advent': '2. advent',
  'third-sunday-of-advent': '3. advent',
  'fourth-sunday-of-advent': '4. advent',
  'christmas-eve': 'jul, juleaften, christmas',
  'christmas-day': 'jul, 1. juledag, christmas',
  'new-years-eve': 'nytår, nytårsaften, new year',
  'summer-time-ends': 'sommertid, normaltid, summer time',
  'school-autumn': 'kartoffelferie, autumn break, fall break',
  'school-summer-starts': 'summer break',
  'orthodox-easter': 'ortodoks påske, orthodox easter, pascha',
};

const ORDINALS = ['første', 'anden', 'tredje', 'fjerde'];
const SHORTEST_START = 3;
const MOST_KEYS = 4;

/** "Anden Påskedag" and "2. paaskedag" become the same. */
function folded(name: string): string {
  return name
    .toLowerCase()
    .replace(/^\S+/, (word) => String(ORDINALS.indexOf(word) + 1 || word))
    .replace(/å|aa/g, 'a')
    .replaceAll('æ', 'ae')
    .replace(/ø|oe/g, 'o')
    .replace(/[^a-z\d]/g, '');
}

const NAMES = NAMED_CALENDARS.flatMap((calendar) => [...partsOf(calendar)])
  .flatMap(({ entries }) => entries)
  .flatMap(({ key, name, shortName }) => {
    const own = [name, shortName].flatMap((words) => (typeof words === 'object' ? [words.da, words.en] : []));
    return [...own, ...(EVERYDAY_NAMES[key]?.split(', ') ?? [])].map((each) => ({ key, name: folded(each) }));
  });

/** The days that have this name, or else the few whose names start with it. */
export function keysNamed(text: string): string[] {
  const wanted = folded(text);
  const keysWhere = (fits: (name: string) => boolean): string[] => [
    ...new Set(NAMES.flatMap(({ key, name }) => (fits(name) ? key : []))),
  ];
  // Danish puts its article last ("påsken"), and English its plural ("autumn holidays").
  const stem = wanted.replace(/(en|et|s)$/, '');
  const stemWithE = wanted.replace(/n$/, '');
  const forms = [wanted, stemWithE, stem].filter(({ length }) => length >= SHORTEST_START);
  const candidates = [
    ...forms.map((form) => keysWhere((name) => name === form)),
    ...forms.map((form) => keysWhere((name) => name.startsWith(form))),
  ];
  const keys = candidates.find(({ length }) => length > 0) ?? [];
  return keys.length > MOST_KEYS ? [] : keys;
}
