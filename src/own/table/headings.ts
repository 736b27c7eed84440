import { ROLES, type Role } from '../reading.ts';

/** Columns that are no part of a day, but tell how to read it. */
export type Helper = 'startTime' | 'endTime' | 'allDay';

const words = (list: string): string[] => list.split(/\s+/);

/** A table with a classic heading for both date and name is read by them alone. These lists may never change. */
const CLASSIC: Partial<Record<Role, readonly string[]>> = {
  date: words('date dato startdate startdato firstdate fradato'),
  name: words('name navn'),
  lastDate: words('lastdate slutdato enddate sidstedato tildato lastday sidstedag'),
  description: words('description beskrivelse'),
};

/** Of two that a table has, the earlier here wins. */
const OTHERS: Record<Role | Helper, readonly string[]> = {
  date: words(`fra fraogmed fom fradag datofra start startdag starter begynder begyndelse begyndelsesdato førstedag
    førstedato førsteferiedag førstefridag førstelukkedag lukketfra feriestart periode perioder datoer hvornår tidsrum
    from fromdate datefrom firstday startday starts begin begins beginning closedfrom period dates when`),
  lastDate: words(`til tilogmed tom tildag datotil indtil slut slutdag slutter slutning afslutning sidsteferiedag
    sidstefridag sidstelukkedag lukkettil ferieslut to todate dateto until through thru end endday ends finish
    finishdate closeduntil`),
  days: words(`antaldage dage kalenderdage antalkalenderdage varighed varighedidage varigheddage længde
    days numberofdays noofdays calendardays duration durationdays length`),
  name: words(`emne titel begivenhed hvad anledning ferie ferier ferienavn helligdag mærkedag lukkedag fridag aktivitet
    arrangement betegnelse årsag tekst subject title summary event eventname what occasion holiday holidayname activity
    reason text`),
  description: words(`bemærkning bemærkninger kommentar kommentarer note noter detaljer info
    notes comment comments remark remarks details`),
  off: words('fri fridag lukket off dayoff closed'),
  key: words('key nøgle'),
  startTime: words('starttidspunkt starttid starttime'),
  endTime: words('sluttidspunkt sluttid endtime'),
  allDay: words('heledagen heldagsbegivenhed heldagsarrangement heldagsaftale heldag alldayevent allday'),
};

/** The days on either side of a closure, which a guess would take for its own first and last. */
const OUTSIDE = /skoledag|arbejdsdag|åbningsdag|åbner|åben|tilbage|school|term|workingday|workday|open|back|return/;

/** Numbers that are no lengths. */
const NUMBERING =
  /^(?:nr|no|nummer|number|id|uge|ugenr|ugenummer|week|måned|month|år|year|priorit.*|showtimeas|vistid.*)$/;

/** A heading's letters and digits, in lower case. */
export function lettersOf(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

const CLASSIC_ROLES = new Map(ROLES.flatMap((role) => (CLASSIC[role] ?? []).map((letters) => [letters, role])));

export function classicRole(heading: string): Role | undefined {
  return CLASSIC_ROLES.get(lettersOf(heading));
}

/** How well a heading names a role: 0 is best, and -1 is not at all. A remark in brackets, as in "Til (inkl.)", is left out. */
export function rankAs(role: Role | Helper, heading: string): number {
  const letters = lettersOf(heading.replace(/\((?!e[kx])[^()]*\)/gi, ''));
  if (CLASSIC_ROLES.get(letters) === role) return 0;
  const place = OTHERS[role].indexOf(letters);
  return place < 0 ? place : place + 1;
}

export function isHeadingOf(role: Role | Helper, heading: string): boolean {
  return rankAs(role, heading) >= 0;
}

export function namesDayOutside(heading: string): boolean {
  return OUTSIDE.test(lettersOf(heading)) || /\be(?:kskl|xcl)/i.test(heading);
}

export function namesNumbering(heading: string): boolean {
  return NUMBERING.test(lettersOf(heading));
}
