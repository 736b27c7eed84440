import type { Command } from 'commander';

export function addChurchDate(program: Command): void {
  void program;
}
