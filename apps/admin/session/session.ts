import {
  type Caller,
  type Client,
  createClient,
  type Order,
  ProblemError,
  type Role,
  type SignInWays,
  type Workflow,
} from '#client';
import { createContext, use } from 'react';
import { apiUrl } from './addresses.ts';

/** Who is signed in, and what every page needs to know of the server. */
export interface Session {
  client: Client;
  caller: Caller;
  ways: SignInWays;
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
  const [ways, workflows, currencies] = await Promise.all([
    signInWays(client),
    client.workflows().all(),
    client.currencies().all(),
  ]);
  return {
    client,
    caller,
    ways,
    workflows,
    decimals: new Map(currencies.map((each) => [each.code, each.minor_units])),
  };
}

/** The route is public. So a 401 comes from a host application that guards the whole router with its own sign-in. */
export function signInWays(client: Client): Promise<SignInWays> {
  return client.signInWays().catch((error: unknown) => {
    if (isUnauthenticated(error)) return { keys: false, provider: null };
    throw error;
  });
}

/** `fetch` throws a TypeError for a character that a header cannot hold. No key has such a character. */
export const isWrongKey = (error: unknown): boolean => isUnauthenticated(error) || error instanceof TypeError;

export function isUnauthenticated(error: unknown): boolean {
  return error instanceof ProblemError && error.status === 401;
}

/** Whose work each role can do. A packer cannot read all that a viewer can. */
const CAN: Record<Role, Role[]> = {
  viewer: ['viewer'],
  packer: ['packer'],
  operator: ['viewer', 'packer', 'operator'],
  admin: ['viewer', 'packer', 'operator', 'admin'],
};

/**
 * Whether the caller can do this role's work. Ask for `packer` for the bench, and for `viewer` for pages that packers
 * cannot read. The server decides; this only hides what it would refuse.
 */
export function useRole(role: Role): boolean {
  return CAN[useSession().caller.role].includes(role);
}

/** The definition of an order's workflow. Undefined if that version has been dropped. */
export const workflowOf = (
  { workflows }: Pick<Session, 'workflows'>,
  { workflow }: Pick<Order, 'workflow'>,
): Workflow | undefined =>
  workflows.find(({ name, version }) => name === workflow.name && version === workflow.version);

export function useWorkflow(workflow: Order['workflow']): Workflow | undefined {
  return workflowOf(useSession(), { workflow });
}
