import { type Caller, type Client, createClient, ProblemError, type Role, type Workflow } from '#client';
import { createContext, use } from 'react';
import { apiUrl } from './addresses.ts';

/** Who is signed in, and what every page needs to know of the server. */
export interface Session {
  client: Client;
  caller: Caller;
  workflows: Workflow[];
  /** The number of decimals of each currency. */
  decimals: ReadonlyMap<string, number>;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  return use(SessionContext) as Session;
}

export function clientFor(key: string | null): Client {
  // One retry: a person is waiting, and can press the button again.
  return createClient({ url: apiUrl, key: key ?? undefined, retries: 1 });
}

export async function openSession(client: Client): Promise<Session> {
  const caller = await client.me();
  const [workflows, currencies] = await Promise.all([client.workflows().all(), client.currencies().all()]);
  return { client, caller, workflows, decimals: new Map(currencies.map((each) => [each.code, each.minor_units])) };
}

export function isUnauthenticated(error: unknown): boolean {
  return error instanceof ProblemError && error.status === 401;
}

const ROLES: Role[] = ['viewer', 'operator', 'admin'];

/** Whether the caller has this role or a higher one. The server decides; this only hides what it would refuse. */
export function useRole(least: Role): boolean {
  return ROLES.indexOf(useSession().caller.role) >= ROLES.indexOf(least);
}

/** The definition of a workflow. An order of a version that was dropped has none. */
export function useWorkflow({ name, version }: { name: string; version: number }): Workflow | undefined {
  return useSession().workflows.find((each) => each.name === name && each.version === version);
}
