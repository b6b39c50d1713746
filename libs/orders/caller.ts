export const roles = ['viewer', 'operator', 'admin'] as const;
export type Role = (typeof roles)[number];

/** Who sends a command. */
export interface Sender {
  /** As events name it, such as `key:warehouse`. */
  readonly actor: string;
  /** Null for a deadline, a shop, a carrier, and a library call that names none. */
  readonly role: Role | null;
}

export const DEFAULT_ACTOR = 'app';

/** Notices when a gate asks for the role, since only then does the event have to keep it. */
export class WatchedSender {
  isRoleAsked = false;

  constructor(
    readonly actor: string = DEFAULT_ACTOR,
    readonly role: Role | null = null,
  ) {}

  forGates(): Sender {
    return new GatesSender(this);
  }
}

class GatesSender implements Sender {
  /** One for all. With a getter of its own, each would get a new hidden class from V8. */
  private static readonly role = {
    enumerable: true,
    get(this: GatesSender): Role | null {
      this.#watched.isRoleAsked = true;
      return this.#watched.role;
    },
  };

  readonly actor: string;
  declare readonly role: Role | null;
  readonly #watched: WatchedSender;

  constructor(watched: WatchedSender) {
    this.actor = watched.actor;
    this.#watched = watched;
    Object.defineProperty(this, 'role', GatesSender.role);
  }
}
