import type { Command } from 'commander';

export function addTable(program: Command): void {
  void program;
}
