import type { Command } from 'commander';

export function addLeave(program: Command): void {
  void program;
}
