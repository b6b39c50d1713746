import { useEffect, useRef } from 'react';
import { consolePath } from './addresses.ts';

// Drafts hold personal data. So they are kept in `sessionStorage`, which ends with the tab, and are dropped at
// sign-out.

const PREFIX = `waybill.draft:${consolePath}:`;
const prefixOf = (actor: string): string => `${PREFIX}${JSON.stringify(actor)}:`;

export function keptDraft<Draft>(actor: string, name: string): Draft | undefined {
  return (JSON.parse(sessionStorage.getItem(prefixOf(actor) + name) ?? 'null') as Draft | null) ?? undefined;
}

export function keepDraft(actor: string, name: string, draft: object | undefined): void {
  if (draft) sessionStorage.setItem(prefixOf(actor) + name, JSON.stringify(draft));
  else sessionStorage.removeItem(prefixOf(actor) + name);
}

function dropDrafts(except?: string): void {
  for (const item of Object.keys(sessionStorage)) {
    if (item.startsWith(PREFIX) && !(except && item.startsWith(prefixOf(except)))) sessionStorage.removeItem(item);
  }
}

/** Drops all drafts but `actor`'s. `actor` is null when nobody is signed in, and undefined until that is known. */
export function useDraftsOf(actor: string | null | undefined): void {
  useEffect(() => {
    if (actor !== undefined) dropDrafts(actor ?? undefined);
  }, [actor]);
}

/** Drops all drafts when the key is changed or removed, in any tab, even while the server is out of reach. */
export function useDraftsUnder(key: string | null): void {
  const last = useRef(key);
  useEffect(() => {
    if (last.current !== key) dropDrafts();
    last.current = key;
  }, [key]);
}
