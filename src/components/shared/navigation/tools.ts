import type { Text } from '../../../core/text.ts';

interface Tool {
  /** The page's address after its language. */
  readonly path: string;
  readonly name: Text;
  /** What a person comes there to ask. */
  readonly answers: Text;
}

/** The pages that are one step down from the masthead, the most wanted first. */
export const TOOLS: readonly Tool[] = [
  {
    path: 'my-days/',
    name: { da: 'Mine dage', en: 'My days' },
    answers: {
      da: 'Skriv fødselsdage, ferie og lukkedage i kalenderen.',
      en: 'Put birthdays, holidays and closing days on the calendar.',
    },
  },
  {
    path: 'leave/',
    name: { da: 'Planlæg ferie', en: 'Plan leave' },
    answers: { da: 'Se, hvornår dine feriedage rækker længst.', en: 'See when your days of leave go furthest.' },
  },
  {
    path: 'bank-days/',
    name: { da: 'Forfaldsdato og bankdage', en: 'Due dates and bank days' },
    answers: {
      da: 'Hvornår skal fakturaen betales? Find også løndage, og tæl arbejdsdage og timer.',
      en: 'When is the invoice due? Also find pay days, and count working days and hours.',
    },
  },
  {
    path: 'download/',
    name: { da: 'Hent en fil', en: 'Download a file' },
    answers: {
      da: 'Få fridagene ind i Excel, dit planlægningsværktøj eller din kalender.',
      en: 'Days off for Excel, a planning tool or a calendar.',
    },
  },
  {
    path: 'easter/',
    name: { da: 'Påske', en: 'Easter' },
    answers: { da: 'Hvornår er det påske, og hvorfor?', en: 'When is Easter, and why?' },
  },
  {
    path: 'years/',
    name: { da: 'Alle år', en: 'All years' },
    answers: { da: 'Se kalenderen for et andet år.', en: 'See the calendar for another year.' },
  },
  {
    path: 'church-books/',
    name: { da: 'Kirkebøger', en: 'Church books' },
    answers: { da: 'Hvilken dato er »Dom. 3 p. Trin. 1745«?', en: 'Which date is “Dom. 3 p. Trin. 1745”?' },
  },
  {
    path: 'dates/',
    name: { da: 'Historiske datoer', en: 'Historical dates' },
    answers: {
      da: 'Omregn datoer mellem den julianske og den gregorianske kalender.',
      en: 'Convert between the Julian and the Gregorian calendar.',
    },
  },
  {
    path: 'sky/',
    name: { da: 'Sol og stjerner', en: 'Sun and stars' },
    answers: {
      da: 'Hvornår står solen op, og hvor står stjernerne?',
      en: 'When does the Sun rise, and where do the stars stand?',
    },
  },
];
