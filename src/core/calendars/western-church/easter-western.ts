import { calendar } from '../../rules/calendar.ts';
import { citing, entry } from '../../rules/entry.ts';
import { western } from '../../rules/tradition.ts';
import { afterEaster, beforeEaster } from '../../rules/vocabulary.ts';
import {
  ascensionDay,
  easterMonday,
  easterSunday,
  goodFriday,
  maundyThursday,
  pentecost,
  whitMonday,
} from '../denmark/dk-holidays.ts';
import { palmSunday } from '../denmark/dk-observances.ts';
import { LICHTENBERG } from '../sources.ts';

const shroveTuesday = entry({
  key: 'shrove-tuesday',
  name: { da: 'Hvide tirsdag', en: 'Shrove Tuesday' },
  description: { da: 'Den sidste dag før fasten.', en: 'The last day before Lent.' },
  on: beforeEaster(47),
});

const ashWednesday = entry({
  key: 'ash-wednesday',
  name: { da: 'Askeonsdag', en: 'Ash Wednesday' },
  description: { da: 'Fastens første dag.', en: 'The first day of Lent.' },
  on: beforeEaster(46),
});

export const holySaturday = entry({
  key: 'holy-saturday',
  name: { da: 'Påskelørdag', en: 'Holy Saturday' },
  description: {
    da: 'Dagen mellem langfredag og påskedag.',
    en: 'The day between Good Friday and Easter Sunday.',
  },
  on: beforeEaster(1),
});

const trinitySunday = entry({
  key: 'trinity-sunday',
  name: { da: 'Trinitatis', en: 'Trinity Sunday' },
  description: {
    da: 'Treenighedens fest, søndagen efter pinse.',
    en: 'The feast of the Trinity, on the Sunday after Pentecost.',
  },
  on: afterEaster(56),
});

const corpusChristi = entry({
  key: 'corpus-christi',
  name: { da: 'Kristi legemsfest', en: 'Corpus Christi' },
  description: { da: 'Katolsk fest for nadveren.', en: 'The Catholic feast of the Eucharist.' },
  on: afterEaster(60),
});

export const easterWestern = calendar({
  id: 'easter-western',
  name: { da: 'Vestlig påske', en: 'Western Easter' },
  description: {
    da: 'De katolske og protestantiske dage, der følger påsken, fra hvide tirsdag til Kristi legemsfest.',
    en: 'The Catholic and Protestant days that follow from Easter, from Shrove Tuesday to Corpus Christi.',
  },
  audience: 'church',
  colour: ['mediumpurple', '#9370DB'],
  sources: [LICHTENBERG],
  tradition: western,
  marks: [
    shroveTuesday,
    ashWednesday,
    palmSunday,
    maundyThursday,
    goodFriday,
    holySaturday,
    easterSunday,
    easterMonday,
    ascensionDay,
    pentecost,
    whitMonday,
    trinitySunday,
    corpusChristi,
  ].map((day) => citing(day, LICHTENBERG)),
});
