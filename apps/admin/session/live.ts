import type { Client } from '#client';
import { type QueryClient, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { useSession } from './session.ts';

/** However busy the feed is, a page asks the server again at most this often. */
const REFRESH_MS = 1_000;

/**
 * Keeps the page up to date from the feed, and says whether it is connected. Any event refreshes the queries whose key
 * starts with `list`; those that start with `order` and an id are refreshed by that order's events alone.
 */
export function useLiveUpdates(): boolean {
  const { client } = useSession();
  const queries = useQueryClient();
  const [connected, setConnected] = useState(true);
  // A browser has six connections to a host, so a hidden tab must give up its stream or the seventh would hang.
  const visible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);

  useEffect(() => {
    if (!visible) return;
    const leaving = new AbortController();
    watch(client, queries, leaving.signal, setConnected).catch(() => {
      setConnected(false);
      void queries.invalidateQueries({ queryKey: ['session'] });
    });
    return () => leaving.abort();
  }, [client, queries, visible]);

  return connected;
}

/** Fetches again everything that a command may have changed. */
export function refreshAll(queries: QueryClient): Promise<void> {
  return queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] === 'list' || queryKey[0] === 'order' });
}

async function watch(
  client: Client,
  queries: QueryClient,
  signal: AbortSignal,
  report: (connected: boolean) => void,
): Promise<void> {
  const changed = new Set<unknown>();
  let refreshing = false;

  async function refresh(): Promise<void> {
    refreshing = true;
    while (changed.size > 0) {
      const ids = new Set(changed);
      changed.clear();
      await queries.invalidateQueries({
        predicate: ({ queryKey: [kind, id] }) => kind === 'list' || (kind === 'order' && ids.has(id)),
      });
      await new Promise((resolve) => setTimeout(resolve, REFRESH_MS));
    }
    refreshing = false;
  }

  function onConnection(connected: boolean): void {
    report(connected);
    if (connected) void refreshAll(queries);
  }

  for await (const { event } of client.events.follow({ after: 'latest', signal, onConnection })) {
    changed.add(event.order_id);
    if (!refreshing) void refresh();
  }
}

function onVisibilityChange(notify: () => void): () => void {
  document.addEventListener('visibilitychange', notify);
  return () => document.removeEventListener('visibilitychange', notify);
}
