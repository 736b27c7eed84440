import { succeed } from './run.ts';

/** A workflow as GitHub's own parser reads it: `{ errors, workflow }`. */
export const parsedWorkflow = async (path) =>
  JSON.parse((await succeed(process.execPath, ['--import', 'tsx', 'test/support/print-workflow.ts', path])).stdout);
