import { quoted, type Text } from '../core/text.ts';

/** Counts the appointments of some hours that a calendar's export had among its days. */
export function appointmentsWarning(names: readonly string[]): Text[] {
  const [count, first] = [names.length, quoted(names[0])];
  if (count === 0) return [];
  return [
    count === 1
      ? {
          da: `1 aftale på nogle timer er udeladt, da den ikke er en hel dag: ${first}.`,
          en: `1 appointment of some hours is left out, as it is no whole day: ${first}.`,
        }
      : {
          da: `${count} aftaler på nogle timer er udeladt, da de ikke er hele dage. Den første er ${first}.`,
          en: `${count} appointments of some hours are left out, as they are no whole days. The first is ${first}.`,
        },
  ];
}
