import type { Command } from 'commander';

export function addPublishing(program: Command): void {
  void program;
}
