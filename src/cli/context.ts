import type { Command } from 'commander';
import { DEFAULTS, loadSettings } from '../config/settings.ts';
import { at } from '../core/refusal.ts';
import { dayArgument } from './arguments.ts';
import { warn } from './terminal.ts';

/** What the global options give. `loadContext` fills it before the command runs. */
export const context = { settings: DEFAULTS, json: false, warnings: [] as string[] };

export async function loadContext(program: Command, command: Command): Promise<void> {
  const { config, json = false } = program.opts<{ config?: string; json?: boolean }>();
  const today = at('--today', () => dayArgument(command.opts<{ today?: string }>().today ?? 'today'));
  const warnAndKeep = (warning: string): void => {
    warn(warning);
    context.warnings.push(warning);
  };
  Object.assign(context, { json, settings: await loadSettings(config, warnAndKeep, today) });
}

/** Prints `data` for a script, or what `forPeople` makes of it. */
export function answer<Data>(data: Data, forPeople: (data: Data) => string): void {
  console.log(context.json ? JSON.stringify(data, null, 2) : forPeople(data));
}
