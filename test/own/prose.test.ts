import { expect, test } from 'vitest';
import { read } from './read.ts';

const WINTER = '2027-02-13/2027-02-21 Vinterferie';

test.each([
  'Vinterferie: 13.-21. februar 2027',
  '• Vinterferie fra lørdag den 13. februar 2027 til og med søndag den 21. februar 2027.',
  '13/2-2027 – 21/2-2027 Vinterferie',
  'Vinterferie - 13.-21. februar 2027 (begge dage inkl.)',
  'Vinterferie   lørdag 13-02-2027   søndag 21-02-2027',
  '13-02-2027 21-02-2027 Vinterferie',
  'February 13-21, 2027: Vinterferie',
  'Ferieplan 2027\nVinterferie:\n13.-21. februar 2027\nVenlig hilsen',
  'Ferieplan 2027\n13.-21. februar 2027\nVinterferie',
])('%j is a day', async (text) => expect(await read(text)).toMatchObject({ days: [WINTER], bad: [] }));

test('the rest of a mail is named in a note', async () => {
  const { days, notes } = await read(
    'Kære forældre\n\nVinterferie uge 7 13.-21. februar 2027\n1. maj: 1. maj 2027\n\nHilsen skolen',
  );
  expect(days).toEqual([`${WINTER} uge 7`, '2027-05-01 1. maj']);
  expect(notes).toEqual(['Not read as days: "Kære forældre" (line 1), "Hilsen skolen" (line 6).']);
});

test.each([
  'Kristi himmelfart 6. og 7. maj 2027',
  'Sommerferie fra 26. juni 2027',
  'Lukket til og med 30. juli 2027',
  'Ferie uge 7, uge 8 2027',
  'Pinse 15.-17. maj',
  'Vi holder lukket 19.-30. juli 2027 på grund af ferie',
  'Ferie Sidste skoledag Første skoledag\nVinterferie 12-02-2027 22-02-2027',
  '2027-03-04',
])('%j is bad, and not read in part', async (text) =>
  expect(await read(text)).toMatchObject({ days: [], bad: { length: 1 } }),
);
