// The sources that several calendars cite.
import type { Text } from '../text.ts';

export const SOLTOFT: Text = {
  da: 'Søltoft: teknisk rapport om dato- og tidsberegninger, DIKU 05/02 (2005).',
  en: 'Søltoft: technical report on date and time calculations, DIKU 05/02 (2005, in Danish).',
};

export const ORDINANCE_OF_1770: Text = {
  da: 'Forordning af 26. oktober 1770 (danmarkshistorien.dk).',
  en: 'The ordinance of 26 October 1770 (danmarkshistorien.dk).',
};

export const PRAYER_DAY_ACT: Text = {
  da: 'Lov nr. 214 af 2023, der afskaffede store bededag som helligdag.',
  en: 'Act 214 of 2023, which abolished Great Prayer Day as a public holiday.',
};

export const NATIONALBANK: Text = {
  da: 'Danmarks Nationalbanks lister over banklukkedage.',
  en: 'Danmarks Nationalbank’s lists of bank closing days.',
};

export const DANISH_CODE: Text = {
  da: 'Danske Lov (1683), som den er gengivet på salldata.dk.',
  en: 'The Danish Code of 1683, as quoted by salldata.dk.',
};

export const CUSTOM: Text = { da: 'Almindelig dansk skik.', en: 'Common Danish custom.' };

export const NO_KNOWN_START: Text = {
  da: 'Danmarks Nationalbanks lister. Det vides ikke, hvornår 5. juni og 24. december blev lukkedage, så tidlige år følger nutidens regel.',
  en: 'Danmarks Nationalbank’s lists. No start is known for 5 June and 24 December as closing days, so early years follow today’s rule.',
};

export const MARKET_CALENDARS: Text = {
  da: 'NASDAQ OMX’ meddelelse 6/09 lukker børsen fredag den 22. maj 2009. At det var det første år, bygger på markedskalendere.',
  en: 'NASDAQ OMX’s notice 6/09 closes the exchange on Friday 22 May 2009. That it was the first year rests on market calendars.',
};

export const LICHTENBERG: Text = {
  da: 'Påsken efter Heiner Lichtenbergs form af Gauss’ formel (1997).',
  en: 'Easter by Heiner Lichtenberg’s form of Gauss’s formula (1997).',
};
