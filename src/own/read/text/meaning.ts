// What a day's name says about it: whether it is off, and whether it is one end of a holiday.
import type { Off } from '../../../core/rules/calendar.ts';

export type Sense = keyof typeof SENSES;
export type Edge = keyof typeof EDGES;

const ONE_WORD = '(?:\\S+ )?';
const HOLIDAY = '\\S*(?:ferie|pause)\\S*|holidays?|vacation|break|recess|half term';

/** In these patterns a text is its words in lower case, with one space before and after each. */
const words = (...lines: string[]): RegExp => new RegExp(` (?:${lines.join('|')})(?= )`);

/** The first of these in a name decides. Of two in one word, the earlier here wins. */
const SENSES = {
  open: words(
    'ikke (?:en |er )?(?:fri|luk|ferie|hellig)\\S*|ingen (?:fri|ferie|lukke)\\S*|not (?:a )?(?:holiday|closed|off)',
    '(?:alm|normal)\\S* (?:skoledag|undervisning|åbning)\\S*|er (?:en )?(?:skole|undervisnings)dag|åben|åbent|åbne|\\S*pasning\\S*|open',
  ),
  deadline: words('\\S*frist\\S*|\\S*(?:til|fra)meld\\S*|senest|deadline|due'),
  birthday: words('\\S*fødselsdag\\S*|født|fylder|bryllupsdag\\S*|birthdays?|born|anniversary|bday'),
  closed: words(
    '\\S*luk(?:ket|kede|ke(?:dag|uge|periode)\\S*|ning\\S*)|lukker|closed|closures?|closing|klemmedag\\S*|off',
    '(?:skole|undervisnings|skema|læse|mandags|fredags|elev|trænings)?fri|\\S*fridag\\S*',
    `(?:ingen|uden|ikke) ${ONE_WORD}(?:undervisning|skole|træning)|no (?:school|class\\S*|lessons)`,
  ),
  event: words(
    '\\S*(?:møde|møder|samtale|samtaler|fest|afslutning|prøve|prøver|eksamen|eksaminer|koncert|forestilling)(?:e?n)?',
    '\\S*(?:frokost|gudstjeneste|forsamling|skoledag|arrangement|foto|fotograf|fotografering|klip|marked|optog|tur)',
    '(?:motions|idræts|trivsels|emne|tema|projekt|feature|fag|forældre|bedsteforældre|besøgs|arbejds|foto)(?:dag|uge)\\S*',
    'dimission\\S*|translokation\\S*|lejrskole\\S*|praktik\\S*|brobygning\\S*|konfirmation\\S*|\\S*rejse|fastelavn\\S*',
    'prøve\\S*|eksamens\\S*|studenter\\S*|undervises|undervisning\\S*|\\S*semester\\S*|meeting|conferences?|ceremony|graduation|party|exams?|concert|trip|term|parents',
    'school day|evening|picnic|fair|show|sports day',
  ),
  holiday: words(HOLIDAY),
  feast: words(
    '(?:jul|påske|pinse|nytår)(?:en|n|s?dag\\S*|e?dag\\S*|[es]aften\\S*|uge\\S*)?|\\S*(?:himmelfart|bededag|helligdag)\\S*',
    'grundlov\\S*|skærtorsdag|langfredag|sommer|vinter|efterår|christmas|easter|ascension|pent[ei]cost|whit\\S*',
    'constitution|new year|good friday|maundy|prayer|boxing|summer|winter|autumn',
  ),
};

/** The days that a plan may give in place of a holiday's period. */
const EDGES = {
  firstOff: words(
    `(?:første|1) (?:ferie|fri|lukke)dag|(?:første dag|start) (?:i|af|på) (?:${HOLIDAY})|\\S*feriestart`,
    `(?:${HOLIDAY}) (?:\\d+ )?(?:første dag|start|starter|begynder|starts?|begins?)|first day of ${ONE_WORD}(?:${HOLIDAY})`,
  ),
  lastOff: words(
    `sidste (?:ferie|fri|lukke)dag|sidste dag (?:i|af) (?:${HOLIDAY})|\\S*ferieslut`,
    `(?:${HOLIDAY}) (?:\\d+ )?(?:sidste dag|slut|slutter|ends?)|last day of ${ONE_WORD}(?:${HOLIDAY})`,
  ),
  lastOpen: words(
    `sidste ${ONE_WORD}(?:\\S*dage?|gang|lektion\\S*|træning|undervisning\\S*)|(?:jule|sommer|års|(?<=^ ))afslutning`,
    `\\S*(?:sæson|undervisning|skoleår)\\S* (?:\\d+ )*(?:slutter|afsluttes)|sæson(?:slut|afslutning)`,
    `(?:last|final) ${ONE_WORD}day|term ends|end of term`,
  ),
  firstOpen: words(
    `(?:første|1) ${ONE_WORD}(?:skole|undervisnings|møde|åbnings)dag|første (?:dag|gang)|\\S*start|starter|begynder|åbner`,
    `møder|genoptages|tilbage|retur|igen|i gang|start of|(?:first|1 st) ${ONE_WORD}\\S*da[gy]|resumes?|reopens?|back|starts|begins`,
  ),
};

const HALF = words(
  '(?:halv|½|1 2) (?:fri|lukke|skole)?dag|half (?:a )?day|hentes senest',
  '(?:lukke[rt]|fri|åbent?|closes|closed) (?:\\S+ )?(?:kl|klokken|at|from) 1[0-4]|(?:lukke[rt]|fri) (?:fra|efter|ved) middag',
);
/** What a school says of its after-school club says nothing of the school. */
const OF_THE_CLUB = /(?<! og) (?:sfo|gfo|klub)\S*(?: \S+){0,3}? (?:åben|lukke|open|closed|pasning)\S*(?: kl \d+)?/g;
const CARE_ELSEWHERE = words('(?:nød|fælles|sam|alternativ) ?pasning\\S*');
const EXCEPT = words('(?:på nær|undtagen|bortset fra|med undtagelse af|except|except for)(?= $)');
const WE_ARE_OPEN = words('(?:vi (?:har|holder)|(?:har|holder) vi) åbent?|we are open');
const LONG_HOLIDAY = words(
  '(?:sommer|efterårs|jule|vinter|påske)ferie\\S*|sommer(?:luk|pause)\\S*',
  '(?:summer|autumn|fall|christmas|winter|easter) (?:holidays?|vacation|break)',
);
const ONLY_FOR_SOME = words('\\d+ (?:kl|klasse\\S*|årgang)|lærer\\S*|personale\\S*|kontor\\S*|sfo\\S*|staff|teachers');
const TIME_OF_DAY = words('(?:kl|klokken) \\d+|\\d+ [ap] ?m');
const VERB = words('vi|er|har|holder|bliver|vil|går|får|kan|skal|ligger|falder|we|is|are|will|has|have');

function plain(text: string): string {
  return ` ${(text.toLowerCase().match(/[a-zß-öø-ɏ½]+|\d+/g) ?? []).join(' ')} `;
}

const withoutBrackets = (text: string): string => text.replace(/\([^()]*\)/g, ' ');

function firstSense(text: string): Sense | undefined {
  let [first, place]: [Sense | undefined, number] = [undefined, Infinity];
  for (const [sense, pattern] of Object.entries(SENSES) as [Sense, RegExp][]) {
    const index = text.search(pattern);
    if (index >= 0 && index < place) [first, place] = [sense, index];
  }
  return first;
}

/** A later "lukket" or "åben" outweighs a feast or an event: "Personalemøde (lukket)", "Grundlovsdag – vi har åbent". */
export function senseOf(name: string, description = ''): Sense | undefined {
  const sense = firstSense(plain(withoutBrackets(name)));
  if (sense === 'open' && EXCEPT.test(plain(name))) return 'closed';
  if (sense === 'holiday' && WE_ARE_OPEN.test(plain(name))) return 'open';
  if (sense && sense !== 'feast' && sense !== 'event') return sense;
  const all = plain(`${name} ${description}`).replace(OF_THE_CLUB, ' ');
  // "Juleaften (pasning)" is closed all the same.
  const withoutCare = all.replace(/ \S*pasning\S*/g, '');
  return (['open', 'closed'] as const).find((each) => SENSES[each].test(withoutCare)) ?? sense ?? firstSense(all);
}

export function edgeOf(name: string, description = ''): Edge | undefined {
  const isLong = isLongHoliday(name);
  // "Sommerferie (sidste skoledag)" says what its date is, unless the remark has a date of its own.
  const remarks = isLong ? [...(name.match(/\([^()]*\)/g) ?? []), description].filter((it) => !/\d/.test(it)) : [];
  const text = plain([withoutBrackets(name), ...remarks].join(' '));
  const edge = (Object.keys(EDGES) as Edge[]).find((each) => EDGES[each].test(text));
  if (isLong || !edge?.endsWith('Open')) return edge;
  // "Fri, vi åbner igen mandag" is a day off.
  const firstClause = plain(name.split(/[,.;] /)[0] ?? '');
  return closes(firstSense(firstClause)) && !EDGES[edge].test(firstClause) ? undefined : edge;
}

export const closes = (sense: Sense | undefined): boolean =>
  sense === 'closed' || sense === 'holiday' || sense === 'feast';

/** What the words alone say of a day, if anything. */
export function offInWords(name: string, description: string, isOneDay: boolean): Off | undefined {
  if (isOneDay && edgeOf(name, description)?.endsWith('Open')) return 0;
  if (isOneDay && HALF.test(plain(`${name} ${description}`).replace(OF_THE_CLUB, ' '))) return 0.5;
  const sense = senseOf(name, description);
  return sense && (closes(sense) ? 1 : 0);
}

/** The name of a holiday that is never one day, as the text has it: "Sommerferie". */
export const longHolidayIn = (text: string): string | undefined => LONG_HOLIDAY.exec(plain(text))?.[0].trim();
export const isLongHoliday = (name: string): boolean => LONG_HOLIDAY.test(plain(withoutBrackets(name)));
export const isOnlyForSome = (text: string): boolean => ONLY_FOR_SOME.test(plain(text));
export const hasTimeOfDay = (text: string): boolean => TIME_OF_DAY.test(plain(text));
export const offersCareElsewhere = (name: string): boolean =>
  senseOf(name) === 'open' && CARE_ELSEWHERE.test(plain(name));
/** A full stop after a short word is taken for an abbreviation's. */
export const sentencesIn = (text: string): string[] => text.split(/(?<=\p{L}{5})\.(?: |$)/u);
export const isSentence = (text: string): boolean => VERB.test(plain(withoutBrackets(text)));

/** The word that closes in a sentence or a heading, as a name: "Lukket" for "I 2027 holder vi lukket". */
export function closingWordIn(text: string): string | undefined {
  const word = longHolidayIn(text) ?? (SENSES.closed.exec(plain(text)) ?? SENSES.holiday.exec(plain(text)))?.[0].trim();
  return word
    ?.replace(/^luk.*/, 'lukket')
    .replace(/^clos.*/, 'closed')
    .replace(/^(?:fridage.*|ferie.+)/, 'fri');
}
