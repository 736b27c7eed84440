import { host } from '../host.ts';

/** Stands in for GitHub's API, and gives a job's variables for it. `deployments` are lists of statuses, newest first. */
export async function gitHubWith(deployments) {
  const api = await host((path, response, { headers }) => {
    const id = /^deployments\/(\d+)\/statuses$/.exec(path)?.[1];
    if (headers.authorization !== 'Bearer token-of-the-job') response.writeHead(401).end();
    else if (id) response.end(JSON.stringify(deployments[id]));
    else if (!path.startsWith('deployments?environment=github-pages')) response.writeHead(404).end();
    else response.end(JSON.stringify(deployments.map((_statuses, index) => ({ id: index }))));
  }, '/repos/club/calendar');
  return { GITHUB_API_URL: new URL(api).origin, GITHUB_REPOSITORY: 'club/calendar', GITHUB_TOKEN: 'token-of-the-job' };
}
