// Plays GitHub on loopback: it runs a repository's deploy, serves what that publishes, and keeps the deployments.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../support/folder.ts';
import { gitHubWith, host } from '../support/host.ts';
import { run, succeed } from '../support/run.ts';
import { parsedWorkflow } from '../support/workflow.ts';

export async function pagesOf(repository, userEnv) {
  let [name, live] = ['calendar', undefined];
  const deployments = [];
  const { GITHUB_TOKEN: token, ...gitHubEnv } = await gitHubWith(deployments);
  const origin = await host((path, response) => {
    const file = live && path.startsWith(`${name}/`) && join(live, path.slice(name.length));
    if (!file || !existsSync(file)) response.writeHead(404).end();
    else
      response.writeHead(200, file.endsWith('.ics') ? { 'Content-Type': 'text/calendar' } : {}).end(readFileSync(file));
  }, '');
  const address = () => `${origin}/${name}/`;

  function filledIn(value) {
    const known = {
      '${{ steps.pages.outputs.base_url }}': address().slice(0, -1),
      '${{ needs.deploy.outputs.url }}': address(),
      '${{ github.token }}': token,
      "${{ inputs.allow-loss && '--allow-loss' || '' }}": '',
    };
    if (value in known) return known[value];
    throw new Error(`The workflow has an expression that this test does not know: ${value}`);
  }

  /** Runs each job on a fresh checkout. Gives all that was printed, and the `run:` step that failed, if one did. */
  async function deploy() {
    const { workflow } = await parsedWorkflow(join(repository, '.github/workflows/deploy.yml'));
    let [log, artifact] = ['', undefined];
    for (const { steps } of Object.values(workflow.jobs)) {
      const cwd = folder();
      for (const step of steps) {
        const action = step.uses?.split('@')[0];
        if (action === 'actions/checkout') await succeed('git', ['clone', '--quiet', repository, cwd]);
        if (action === 'actions/upload-pages-artifact') artifact = join(cwd, step.with.path);
        if (action === 'actions/deploy-pages') {
          live = artifact;
          deployments.unshift([{ state: 'success', environment_url: address() }]);
        }
        if (!step.run) continue;
        const stepEnv = Object.entries(step.env ?? {}).map(([key, value]) => [key, filledIn(value)]);
        const env = { ...userEnv, ...gitHubEnv, ...Object.fromEntries(stepEnv) };
        const { status, stdout, stderr } = await run('bash', ['-e', '-c', step.run], { cwd, env });
        log += stdout + stderr;
        if (status !== 0) return { log, failed: step.run };
      }
    }
    return { log, failed: undefined };
  }

  return { deploy, read: async (path) => (await fetch(address() + path)).text(), rename: (to) => void (name = to) };
}
