import { setTimeout as sleep } from 'node:timers/promises';
import { mistake } from '../config/mistake.ts';

const TIMEOUT = 20_000;
/** As a multiple of the first pause. */
const LONGEST_PAUSE = 6;

export const isWebAddress = (text: string): boolean => /^https?:\/\//i.test(text);

/** Fetches `path` under an address, which may lack its closing slash. */
export function fetchFrom(address: string, path: string, headers: Record<string, string> = {}): Promise<Response> {
  return fetch(address.replace(/\/*$/, '/') + path, {
    signal: AbortSignal.timeout(TIMEOUT),
    headers: { 'Cache-Control': 'no-cache', ...headers },
  });
}

/** Waits `pause` milliseconds before the first retry, and twice as long before each next one, up to a limit. */
export async function retried<T>(task: string, pause: number, attempt: () => Promise<T>, mostTries = 4): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      const reason = reasonOf(error).replace(/\.$/, '');
      if (tries === mostTries) throw mistake(`Could not ${task} in ${tries} tries: ${reason}.`);
      console.error(`Could not ${task} (${reason}); trying again.`);
      await sleep(pause * Math.min(2 ** (tries - 1), LONGEST_PAUSE));
    }
  }
}

/** `fetch` says only that it failed, and keeps the reason in `cause`. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (error.cause instanceof Error && error.cause.message) || error.message;
}
