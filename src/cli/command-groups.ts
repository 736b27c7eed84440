import type { Command } from 'commander';

type Loader = () => Promise<(program: Command) => void>;

/** The commands, as `--help` lists them. A file with several commands is listed under its first. */
const GROUPS: Record<string, Record<string, Loader>> = {
  'Everyday:': {
    day: async () => (await import('./commands/everyday/day.ts')).addDay,
    print: async () => (await import('./commands/everyday/print.ts')).addPrint,
    export: async () => (await import('./commands/everyday/export.ts')).addExport,
    table: async () => (await import('./commands/everyday/table.ts')).addTable,
    read: async () => (await import('./commands/everyday/read.ts')).addRead,
    calendars: async () => (await import('./commands/everyday/calendars.ts')).addCalendars,
  },
  'Work and payments:': {
    count: async () => (await import('./commands/work/count.ts')).addCount,
    bank: async () => (await import('./commands/work/bank.ts')).addBank,
    schedule: async () => (await import('./commands/work/schedule.ts')).addSchedule,
    leave: async () => (await import('./commands/work/leave.ts')).addLeave,
  },
  'Publishing a site:': {
    build: async () => (await import('./commands/site/build.ts')).addBuild,
    preview: async () => (await import('./commands/site/preview.ts')).addPreview,
    init: async () => (await import('./commands/site/publishing.ts')).addPublishing,
  },
  'History, Easter and the sky:': {
    'church-date': async () => (await import('./commands/history-and-sky/church-date.ts')).addChurchDate,
    convert: async () => (await import('./commands/history-and-sky/convert.ts')).addConvert,
    regions: async () => (await import('./commands/history-and-sky/regions.ts')).addRegions,
    date: async () => (await import('./commands/history-and-sky/date.ts')).addDate,
    time: async () => (await import('./commands/history-and-sky/time.ts')).addTime,
    easter: async () => (await import('./commands/history-and-sky/easter.ts')).addEaster,
    intercalate: async () => (await import('./commands/history-and-sky/intercalate.ts')).addIntercalate,
    sky: async () => (await import('./commands/history-and-sky/sky.ts')).addSky,
    sun: async () => (await import('./commands/history-and-sky/sun.ts')).addSun,
  },
};

/** To start sooner, loads only the command that the arguments name. If they name none of the keys, loads all. */
export async function addCommands(program: Command, args: readonly string[]): Promise<void> {
  const all = Object.entries(GROUPS).flatMap(([heading, commands]) =>
    Object.entries(commands).map(([name, load]) => ({ heading, name, load })),
  );
  const first = args.find((arg, index) => arg !== '--json' && arg !== '--config' && args[index - 1] !== '--config');
  const named = all.filter(({ name }) => name === first);
  for (const { heading, load } of named.length > 0 ? named : all) (await load())(program.commandsGroup(heading));
  program.commandsGroup('Help:').helpCommand(true);
}
