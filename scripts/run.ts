import type { Command } from 'commander';

/** Runs a script's command. Whatever stops it is told in a line, and fails the job. */
export async function run(command: Command): Promise<void> {
  try {
    await command.parseAsync();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
