import { Problem } from '../input/problem.ts';

export const roles = ['viewer', 'packer', 'operator', 'admin'] as const;
export type Role = (typeof roles)[number];

/** Who sends a command. */
export interface Sender {
  /** As events name it, such as `key:warehouse`. */
  readonly actor: string;
  /** Null for a deadline, a shop, a carrier, and a library call that names none. */
  readonly role: Role | null;
}

export const DEFAULT_ACTOR = 'app';

export const senderOf = ({ actor = DEFAULT_ACTOR, role = null }: Partial<Sender> = {}): Sender => ({ actor, role });

export const notForPackers = (what: string): Problem =>
  new Problem('forbidden', `A packer cannot ${what}. Ask an operator.`);
