import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A loopback server that lasts for one test. `respond` gets the path under `base`, and the address has no closing slash. */
export async function host(respond, base = '/almanak') {
  const server = createServer((request, response) => respond(request.url.slice(base.length + 1), response, request));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}${base}`;
}

export const serving = (files) => (path, response) => response.writeHead(path in files ? 200 : 404).end(files[path]);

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
