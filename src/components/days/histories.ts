// Each day's history and its sources. Only the build reads this, so it adds nothing to a browser's scripts.
import { MARKET_CALENDARS, ORDINANCE_OF_1770, PRAYER_DAY_ACT, SOLTOFT } from '../../core/calendars/sources.ts';
import { inBoth, type Text } from '../../core/text.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

export interface Source {
  readonly name: Text;
  readonly address?: string;
}

/** The sources must bear out both the history and the day's description. */
export interface History {
  readonly text?: Text;
  readonly sources: readonly Source[];
}

/** A page on the web, which is named by its site unless it has a better name. */
export function web(address: string, name = inBoth(address.replace(/^www\.|\/.*/g, ''))): Source {
  return { name, address: `https://${address}` };
}

export function sourceList({ t }: Page, sources: readonly Source[]): Html {
  const item = ({ name, address }: Source): Html =>
    html`<li>${address ? html`<a href="${address}">${t(name)}</a>` : t(name)}</li>`;
  return html`<ul class="note">${sources.map(item)}</ul>`;
}

const ORDINANCE = web(
  'danmarkshistorien.dk/vis/materiale/forordning-ang-afskaffelse-af-nogle-fest-og-helligdage-26-oktober-1770',
  ORDINANCE_OF_1770,
);
const CHURCH_YEAR = web('krymmel.dk/pages/slaegtsforskning/hjaelpemidler/kirkearet.php');
const CHRISTMAS = web('julidannevang.dk/kirken-omkring-jul/');
const AGREEMENTS = web('ida.dk/content/ferie-og-maerkedage');
const SOLTOFTS_REPORT: Source = { name: SOLTOFT };

const KEPT_IN_1770: Text = {
  da: 'En af de helligdage, der overlevede helligdagsreformen i 1770, hvor halvdelen blev afskaffet.',
  en: 'One of the holidays that outlived the holiday reform of 1770, which abolished half of them.',
};
const KEPT_FEAST: History = { text: KEPT_IN_1770, sources: [ORDINANCE, CHURCH_YEAR] };
const ABOLISHED: History = { sources: [ORDINANCE] };

const ADVENT: History = {
  text: {
    da: 'Advent betyder komme. Kirkeåret begynder med den første af de fire søndage.',
    en: 'Advent means coming. The church year begins with the first of the four Sundays.',
  },
  sources: [web('xn--dalskirkerne-scb.dk/det-sker', inBoth('ådalskirkerne.dk'))],
};

function history(da: string, en: string, ...sources: Source[]): History {
  return { text: { da, en }, sources };
}

/** By the day's key. */
export const HISTORIES: Readonly<Record<string, History>> = {
  'new-years-day': { text: KEPT_IN_1770, sources: [ORDINANCE] },
  'maundy-thursday': KEPT_FEAST,
  'good-friday': KEPT_FEAST,
  'easter-sunday': history(
    'Danmark beregnede påsken efter den julianske kalender til og med 1699. I 1744 holdt man den 29. marts, en uge før de katolske lande.',
    'Denmark reckoned Easter by the Julian computus up to 1699. In 1744 it was kept on 29 March, a week before the Catholic countries.',
    SOLTOFTS_REPORT,
    CHURCH_YEAR,
  ),
  'easter-monday': history(
    'Indtil 1770 var også 3. påskedag helligdag.',
    'Up to 1770, Easter Tuesday was a holiday too.',
    ORDINANCE,
  ),
  'great-prayer-day': history(
    'Indført i 1686 og afskaffet som helligdag fra 2024. På Færøerne og i Grønland er den stadig helligdag.',
    'Brought in in 1686, and abolished as a holiday from 2024. In the Faroes and Greenland it is still one.',
    web('danmarkshistorien.dk/vis/materiale/forordning-om-en-extraordinarie-bede-dag-aarligen-27-marts-1686', {
      da: 'Forordning af 27. marts 1686 (danmarkshistorien.dk).',
      en: 'The ordinance of 27 March 1686 (danmarkshistorien.dk).',
    }),
    web('elov.dk/lov-om-konsekvenser-ved-afskaffelsen-af-store-bededag-som-helligdag/', PRAYER_DAY_ACT),
    web('timeanddate.no/merkedag/faeroyene/2026'),
    web('norden.org/no/info-norden/helligdager-pa-gronland'),
  ),
  'ascension-day': { text: KEPT_IN_1770, sources: [ORDINANCE, web('astro.chilie.dk/helligdage.html')] },
  pentecost: KEPT_FEAST,
  'whit-monday': history(
    'Indtil 1770 var også 3. pinsedag helligdag.',
    'Up to 1770, Whit Tuesday was a holiday too.',
    ORDINANCE,
  ),
  'christmas-day': KEPT_FEAST,
  'boxing-day': history(
    'Indtil helligdagsreformen i 1770 var også 3. juledag helligdag.',
    'Until the holiday reform of 1770, the third day of Christmas was a holiday too.',
    ORDINANCE,
    CHRISTMAS,
  ),

  candlemas: ABOLISHED,
  annunciation: {
    sources: [
      ORDINANCE,
      web('salldata.dk/leksikon', {
        da: 'Danske Lov (1683), gengivet på salldata.dk under "Mariæ bebudelse".',
        en: 'The Danish Code of 1683, as quoted by salldata.dk under "Mariæ bebudelse".',
      }),
    ],
  },
  'easter-tuesday': ABOLISHED,
  'whit-tuesday': ABOLISHED,
  'st-johns-day': ABOLISHED,
  visitation: ABOLISHED,
  michaelmas: ABOLISHED,
  'third-day-of-christmas': ABOLISHED,
  martinmas: history(
    'Søltoft regner dagen blandt de gamle helligdage, men forordningen af 1770 afskaffer den ikke. Den var derfor næppe helligdag dengang.',
    'Søltoft counts it among the old holidays, but the ordinance of 1770 does not abolish it, so it was very probably none by then.',
    ORDINANCE,
    SOLTOFTS_REPORT,
  ),

  epiphany: history('Helligdag indtil 1770.', 'A public holiday up to 1770.', ORDINANCE, CHRISTMAS),
  'valentines-day': history(
    'Skikken er kommet til Danmark fra USA.',
    'The custom came to Denmark from the United States.',
    web('tvsyd.dk/artikel/valentins-dag-begyndere'),
  ),
  'shrove-sunday': history(
    'Navnet betyder fasteaften. Fasten forsvandt efter reformationen, men festen blev.',
    'The name means the eve of the fast. The fast went after the Reformation, but the feast stayed.',
    { name: inBoth('voresbynyborg.dk: "Derfor fejrer vi fastelavn"') },
    CHURCH_YEAR,
    web('hjarupkirke.dk/inspiration/fastelavn/'),
  ),
  'palm-sunday': history('Dagen indleder den stille uge.', 'It opens Holy Week.', CHURCH_YEAR),
  'may-day': history(
    'Arbejderbevægelsen holdt dagen første gang i 1890 med krav om otte timers arbejdsdag. I dag har mange fri efter overenskomst.',
    'The labour movement first kept it in 1890, to demand the eight-hour day. Today many have it off by agreement.',
    web('arbejdermuseet.dk/viden-samlinger/arbejderhistorien/temaer/1-maj/1-majs-historie-1889-1999/'),
    AGREEMENTS,
  ),
  'mothers-day': history(
    'Skikken stammer fra USA.',
    'The custom comes from the United States.',
    web('natmus.dk/historisk-viden/temaer/fester-og-traditioner/mors-dag/mors-dag-i-danmark/'),
  ),
  'friday-after-ascension': history(
    'Børsen holdt lukket denne dag i 2009, og fra det år regner kalenderen den som banklukkedag.',
    'The stock exchange closed on it in 2009, and from that year the calendar counts it as a bank holiday.',
    web('globenewswire.com/news-release/2009/05/20/123288/', MARKET_CALENDARS),
    web('nationalbanken.dk/da/vores-arbejde/stabile-priser-pengepolitik-og-dansk-oekonomi/banklukkedage'),
    web('kommunikationogsprog.dk/nyheder/fredag-efter-kristi-himmelfartsdag-er-ikke-en-helligdag'),
  ),
  'constitution-day': history(
    'Frederik 7. underskrev den første grundlov 5. juni 1849, og den gældende er fra 1953. Fra 1891 til 1970’erne var dagen halv fridag ved lov. I dag har mange fri efter overenskomst.',
    'Frederik VII signed the first constitution on 5 June 1849, and the present one is of 1953. From 1891 to the 1970s the day was half a day off by law. Today many have it off by agreement.',
    web('govarde.dk/er-grundlovsdag-en-fridag/'),
    web('straederne.dk/index.php/artikler/288-grundlovsdag-fejres-meget-forsigtigt'),
    AGREEMENTS,
  ),
  'fathers-day': history(
    'Skikken stammer fra USA, der holder dagen senere i juni.',
    'The custom comes from the United States, which keeps it later in June.',
    { name: { da: 'Dansk Wikipedia (2007).', en: 'The Danish Wikipedia (2007).' } },
  ),
  'st-johns-eve': history(
    'Aftenen før Johannes Døbers fødselsdag, der var helligdag indtil 1770.',
    'The eve of the birthday of John the Baptist, which was a public holiday up to 1770.',
    web('hoejetaastrupkirke.dk/gudstjeneste/kirkeaaret/sankthans/'),
    ORDINANCE,
  ),
  halloween: history(
    'Navnet betyder allehelgensaften, og skikken er kommet hertil fra USA.',
    'The name means All Hallows’ Eve, and the custom came to Denmark from the United States.',
    web('broenderslevavis.dk/halloween-og-allehelgen-historien-bag/'),
  ),
  'all-saints-day': history(
    'Indtil 1770 lå dagen 1. november og var helligdag.',
    'Up to 1770 it was on 1 November, and a public holiday.',
    ORDINANCE,
    web('uniavisen.dk/en/this-is-danish-halloween/'),
  ),
  'st-martins-eve': history(
    'Opkaldt efter Martin af Tours, som ifølge legenden blev røbet af gæs, da han gemte sig for at slippe for at blive biskop.',
    'Named after Martin of Tours, whom geese gave away, the legend says, when he hid so as not to be made a bishop.',
    web('dkwiki.dk/OrdBog/Mortensdag'),
  ),
  'first-sunday-of-advent': ADVENT,
  'second-sunday-of-advent': ADVENT,
  'third-sunday-of-advent': ADVENT,
  'fourth-sunday-of-advent': ADVENT,
  'st-lucys-day': history(
    'Optoget er kommet til Danmark fra Sverige.',
    'The procession came to Denmark from Sweden.',
    web('scandasia.com/swedes-danes-celebrate-lucia-day/'),
  ),
  'little-christmas-eve': history(
    'Dagen for de sidste forberedelser til julen.',
    'The day of the last preparations for Christmas.',
    web('da.wikipedia.org/wiki/Lillejuleaften'),
  ),
  'christmas-eve': history(
    'Dagen er ikke helligdag, men mange har fri efter overenskomst.',
    'It is no public holiday, but many have it off by agreement.',
    AGREEMENTS,
  ),
  'new-years-eve': history(
    'Bankerne har haft lukket denne dag siden 2003, og mange har fri efter overenskomst.',
    'The banks have closed on it since 2003, and many have it off by agreement.',
    SOLTOFTS_REPORT,
    AGREEMENTS,
  ),
  'summer-time-starts': history(
    'Danmark havde sommertid i 1916 og 1940–1948 og har haft det siden 1980.',
    'Denmark had summer time in 1916 and 1940–1948, and has had it since 1980.',
    SOLTOFTS_REPORT,
  ),
  'summer-time-ends': history(
    'Fra 1980 til 1995 sluttede sommertiden allerede sidste søndag i september.',
    'From 1980 to 1995, summer time ended as early as the last Sunday of September.',
    SOLTOFTS_REPORT,
  ),
};
