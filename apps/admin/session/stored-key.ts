import { useSyncExternalStore } from 'react';
import { consolePath } from './addresses.ts';

const ITEM = `waybill.key:${consolePath}`;

export function storeKey(key: string | null): void {
  if (key === null) localStorage.removeItem(ITEM);
  else localStorage.setItem(ITEM, key);
  // A browser tells only the other tabs.
  dispatchEvent(new StorageEvent('storage'));
}

/** Signs in from `#key=…`, and leaves the key out of the address bar and the tab's history. */
export function takeKeyFromLink(): void {
  const key = /^#key=(.+)/.exec(location.hash)?.[1];
  if (!key) return;
  history.replaceState(null, '', location.pathname + location.search);
  storeKey(new URLSearchParams(`key=${key.replaceAll('+', '%2B').replaceAll('&', '%26')}`).get('key'));
}

export function useStoredKey(): string | null {
  return useSyncExternalStore(subscribe, () => localStorage.getItem(ITEM));
}

function subscribe(notify: () => void): () => void {
  addEventListener('storage', notify);
  return () => removeEventListener('storage', notify);
}
