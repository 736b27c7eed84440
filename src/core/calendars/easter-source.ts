import type { Text } from '../text.ts';

export const LICHTENBERG: Text = {
  da: 'Påsken efter Heiner Lichtenbergs form af Gauss’ formel (1997).',
  en: 'Easter by Heiner Lichtenberg’s form of Gauss’s formula (1997).',
};
