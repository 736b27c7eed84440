import { join } from 'node:path';
import { BUILD, FIXTURE } from './fixture.ts';
import { CLI, makeFolder, succeed } from './run.ts';

/** Builds the one site that most tests look at. */
export default async function buildSite(project) {
  const { path, remove } = makeFolder(FIXTURE);
  const { stderr } = await succeed(process.execPath, [CLI, ...BUILD], { cwd: path, env: { TZ: 'Pacific/Kiritimati' } });
  project.provide('owner', path);
  project.provide('site', join(path, 'dist'));
  project.provide('buildWarnings', stderr);
  return remove;
}
