import type { YearRange } from '../refusal.ts';
import type { Text } from '../text.ts';

/** What every method arrives at: Easter Sunday as a day of March, so that 32 is 1 April. */
export interface Working {
  readonly easter: number;
}

export interface Step {
  readonly symbol: string;
  /** In the paper's symbols, with Y for the year. A formula with a condition needs words. */
  readonly formula: string | Text;
  readonly meaning: Text;
}

/** A published way to find Gregorian Easter. `steps` names each quantity of `work`, in order, and no other. */
export interface EasterMethod<Quantities extends Working = Working> {
  readonly name: Text;
  readonly about: Text;
  readonly years?: YearRange;
  readonly work: (year: number) => Quantities;
  readonly steps: { readonly [Name in keyof Quantities]: Step };
}

/** Lets the compiler check that `steps` names exactly the quantities that `work` gives. */
export function method<Quantities extends Working>(definition: EasterMethod<Quantities>): EasterMethod<Quantities> {
  return definition;
}
