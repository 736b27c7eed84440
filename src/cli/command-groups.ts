import type { Command } from 'commander';

type Loader = () => Promise<(program: Command) => void>;

/** The commands, as `--help` lists them. A file's first command is its key. */
const GROUPS: Record<string, Record<string, Loader>> = {
  'Everyday:': {
    day: async () => (await import('./commands/day.ts')).addDay,
    print: async () => (await import('./commands/print.ts')).addPrint,
    export: async () => (await import('./commands/export.ts')).addExport,
    table: async () => (await import('./commands/table.ts')).addTable,
    read: async () => (await import('./commands/read.ts')).addRead,
    calendars: async () => (await import('./commands/calendars.ts')).addCalendars,
  },
  'Work and payments:': {
    count: async () => (await import('./commands/count.ts')).addCount,
    bank: async () => (await import('./commands/bank.ts')).addBank,
    schedule: async () => (await import('./commands/schedule.ts')).addSchedule,
    leave: async () => (await import('./commands/leave.ts')).addLeave,
  },
  'Publishing a site:': {
    build: async () => (await import('./commands/build.ts')).addBuild,
    preview: async () => (await import('./commands/preview.ts')).addPreview,
    init: async () => (await import('./commands/publishing.ts')).addPublishing,
  },
  'History, Easter and the sky:': {
    'church-date': async () => (await import('./commands/church-date.ts')).addChurchDate,
    convert: async () => (await import('./commands/convert.ts')).addConvert,
    regions: async () => (await import('./commands/regions.ts')).addRegions,
    date: async () => (await import('./commands/date.ts')).addDate,
    time: async () => (await import('./commands/time.ts')).addTime,
    easter: async () => (await import('./commands/easter.ts')).addEaster,
    intercalate: async () => (await import('./commands/intercalate.ts')).addIntercalate,
    sky: async () => (await import('./commands/sky.ts')).addSky,
    sun: async () => (await import('./commands/sun.ts')).addSun,
  },
};

/** Loads only the command that the arguments name, which then starts sooner; and else all of them. */
export async function addCommands(program: Command, args: readonly string[]): Promise<void> {
  const all = Object.entries(GROUPS).flatMap(([heading, commands]) =>
    Object.entries(commands).map(([name, load]) => ({ heading, name, load })),
  );
  const first = args.find((arg, index) => arg !== '--json' && arg !== '--config' && args[index - 1] !== '--config');
  const named = all.filter(({ name }) => name === first);
  for (const { heading, load } of named.length > 0 ? named : all) (await load())(program.commandsGroup(heading));
  program.commandsGroup('Help:').helpCommand(true);
}
