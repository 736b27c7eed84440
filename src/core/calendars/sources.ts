import type { Text } from '../text.ts';

export const SOLTOFT: Text = {
  da: 'Søltoft: teknisk rapport om dato- og tidsberegninger, DIKU 05/02 (2005).',
  en: 'Søltoft: technical report on date and time calculations, DIKU 05/02 (2005, in Danish).',
};

export const LICHTENBERG: Text = {
  da: 'Påsken efter Heiner Lichtenbergs form af Gauss’ formel (1997).',
  en: 'Easter by Heiner Lichtenberg’s form of Gauss’s formula (1997).',
};

export const PRAYER_DAY_ACT: Text = {
  da: 'Lov nr. 214 af 2023, der afskaffede store bededag som helligdag.',
  en: 'Act 214 of 2023, which abolished Great Prayer Day as a public holiday.',
};

export const NATIONALBANK: Text = {
  da: 'Danmarks Nationalbanks lister over banklukkedage.',
  en: 'Danmarks Nationalbank’s lists of bank closing days.',
};
