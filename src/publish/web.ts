import { setTimeout as sleep } from 'node:timers/promises';
import { mistake } from '../config/mistake.ts';

const TRIES = 4;
const TIMEOUT = 20_000;

export const isWebAddress = (text: string): boolean => /^https?:\/\//i.test(text);

/** Fetches `path` under an address, which may lack its closing slash. */
export function fetchFrom(address: string, path: string, headers: Record<string, string> = {}): Promise<Response> {
  return fetch(address.replace(/\/*$/, '/') + path, {
    signal: AbortSignal.timeout(TIMEOUT),
    headers: { 'Cache-Control': 'no-cache', ...headers },
  });
}

/** `pause` is the milliseconds before the first retry; it then doubles. */
export async function retried<T>(task: string, pause: number, attempt: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === TRIES) throw mistake(`Could not ${task} in ${TRIES} tries: ${reasonOf(error)}.`);
      console.error(`Could not ${task} (${reasonOf(error)}); trying again.`);
      await sleep(pause * 2 ** (tries - 1));
    }
  }
}

/** `fetch` says only that it failed, and keeps the reason in `cause`. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (error.cause instanceof Error && error.cause.message) || error.message;
}
