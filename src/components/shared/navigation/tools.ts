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
      da: 'Sæt fødselsdage, ferie og lukkedage på kalenderen.',
      en: 'Put birthdays, holidays and closing days on the calendar.',
    },
  },
  {
    path: 'leave/',
    name: { da: 'Planlæg ferie', en: 'Plan leave' },
    answers: { da: 'Hvor giver få feriedage længst fri?', en: 'Where do a few days of leave buy the longest break?' },
  },
  {
    path: 'bank-days/',
    name: { da: 'Bankdage', en: 'Bank days' },
    answers: {
      da: 'Hvornår forfalder regningen, og hvor mange arbejdsdage er der?',
      en: 'When is the invoice due, and how many working days are there?',
    },
  },
  {
    path: 'download/',
    name: { da: 'Hent en fil', en: 'Download a file' },
    answers: {
      da: 'Fridage til Excel, planlægning og kalender.',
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
    answers: { da: 'Kalenderen for et andet år.', en: 'The calendar of another year.' },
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
      da: 'Regn om mellem juliansk og gregoriansk kalender.',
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
