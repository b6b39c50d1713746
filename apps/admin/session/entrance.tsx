import { ProblemError } from '#client';
import { QueryCache, QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Failure } from '../ui/loaded.tsx';
import { useDraftsOf, useDraftsUnder } from './kept-drafts.ts';
import { clientFor, isUnauthenticated, openSession, SessionContext } from './session.ts';
import { SignIn } from './sign-in.tsx';
import { useStoredKey } from './stored-key.ts';

/** Shows its children to a caller whom the server knows, and the sign-in form to anyone else. */
export function Entrance({ children }: { children: ReactNode }): ReactNode {
  const key = useStoredKey();
  useDraftsUnder(key);
  // Keyed, so that nothing fetched with one API key is ever shown under another.
  return (
    <SessionOf key={key} apiKey={key}>
      {children}
    </SessionOf>
  );
}

function SessionOf({ apiKey, children }: { apiKey: string | null; children: ReactNode }): ReactNode {
  const [client] = useState(() => clientFor(apiKey));
  const [queries] = useState(createQueries);
  // It is tried without a key too: the caller may be known by a cookie, ours or a host application's.
  const session = useQuery(
    {
      queryKey: ['session'],
      queryFn: () => openSession(client),
      staleTime: 60_000,
      refetchOnWindowFocus: ({ state }) => !!apiKey || (!!state.data?.ways.provider && 'always'),
    },
    queries,
  );
  useDraftsOf(isUnauthenticated(session.error) ? null : session.data?.caller.actor);

  if (isUnauthenticated(session.error)) {
    return (
      <QueryClientProvider client={queries}>
        <SignIn client={client} wasRefused={apiKey !== null} />
      </QueryClientProvider>
    );
  }
  if (!session.data) {
    return (
      <main className="entrance" aria-busy={session.isFetching}>
        {session.error && <Failure error={session.error} retry={() => void session.refetch()} />}
      </main>
    );
  }
  return (
    <QueryClientProvider client={queries}>
      <SessionContext key={session.data.caller.actor} value={session.data}>
        {children}
      </SessionContext>
    </QueryClientProvider>
  );
}

function createQueries(): QueryClient {
  const queries: QueryClient = new QueryClient({
    // The client does the retrying. A server on this machine answers although the browser is "offline".
    defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
    queryCache: new QueryCache({
      onError: (error, { queryKey }) => {
        // The sign-in has ended, or the person's role has changed.
        const isRefused = error instanceof ProblemError && [401, 403].includes(error.status);
        if (isRefused && queryKey[0] !== 'session')
          void queries.invalidateQueries({ queryKey: ['session'] }, { cancelRefetch: false });
      },
    }),
  });
  return queries;
}
