import { useSyncExternalStore } from 'react';
import { toast } from '../ui/toasts.tsx';
import { consolePath } from './addresses.ts';
import { clientFor, isWrongKey } from './session.ts';

const ITEM = `waybill.key:${consolePath}`;

export function storeKey(key: string | null): void {
  if (key === null) localStorage.removeItem(ITEM);
  else localStorage.setItem(ITEM, key);
  // The browser sends the `storage` event only to other tabs.
  dispatchEvent(new StorageEvent('storage'));
}

/**
 * Signs in from `#key=…`, and removes the key from the address bar and the history. A wrong key does not replace a
 * working sign-in. If nobody is signed in, a wrong key is stored anyway, so that the sign-in form says what is wrong.
 */
export async function takeKeyFromLink(): Promise<void> {
  const text = /^#key=(.+)/.exec(location.hash)?.[1];
  if (!text) return;
  history.replaceState(null, '', location.pathname + location.search);
  const key = new URLSearchParams(`key=${text.replaceAll('+', '%2B').replaceAll('&', '%26')}`).get('key');
  const before = localStorage.getItem(ITEM);
  // Stored before it is tried, or leaving the page meanwhile would lose it.
  storeKey(key);
  if (!(await isRefused(key)) || (await isRefused(before))) return;
  storeKey(before);
  toast('danger', 'The key in that link is unknown, or was revoked. You are still signed in as before.');
}

const isRefused = (key: string | null): Promise<boolean> =>
  clientFor(key)
    .me()
    .then(() => false, isWrongKey);

export function useStoredKey(): string | null {
  return useSyncExternalStore(subscribe, () => localStorage.getItem(ITEM));
}

function subscribe(notify: () => void): () => void {
  addEventListener('storage', notify);
  return () => removeEventListener('storage', notify);
}
