// The browser's storage, with its failures in words. A write that fails leaves what was there.
import { Refusal } from '../../core/refusal.ts';
import { STORAGE_KEY } from './saved.ts';

export function storedText(): string | null {
  return inStorage((storage) => storage.getItem(STORAGE_KEY));
}

export function storeText(text: string | null): void {
  inStorage((storage) => (text === null ? storage.removeItem(STORAGE_KEY) : storage.setItem(STORAGE_KEY, text)));
}

/** Makes room for a fresh start, and keeps what could not be read under a key of its own. */
export function setAside(): void {
  inStorage((storage) => storage.setItem(`${STORAGE_KEY}:damaged:${Date.now()}`, storedText() ?? ''));
  storeText(null);
}

function inStorage<T>(work: (storage: Storage) => T): T {
  try {
    return work(localStorage);
  } catch (error) {
    throw (error as Error).name === 'QuotaExceededError' ? full() : blocked();
  }
}

function full(): Refusal {
  return new Refusal({
    da: 'Browserens lager er fuldt, så intet blev gemt. Det, du havde, er der stadig. Fjern nogle dage, og prøv igen.',
    en: 'The browser’s storage is full, so nothing was saved. What you had is still there. Remove some days, and try again.',
  });
}

function blocked(): Refusal {
  return new Refusal({
    da: 'Browseren tillader ikke, at siden gemmer noget. Tillad cookies og webstedsdata for siden, eller brug en anden browser.',
    en: 'The browser does not let this page save anything. Allow site data for this page, or use another browser.',
  });
}
