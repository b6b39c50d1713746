import type { Role } from '#orders';
import type { Workflow } from '#state-machine';

/** A recorded command that would end otherwise. */
export interface Difference {
  order_id: string;
  reference: string | null;
  /** The `seq` of the command's first event. */
  seq: number;
  /** A transition's event, or another command's name. */
  command: string;
  /** The order's state before the command. Null when the command placed the order. */
  state: string | null;
  recorded_at: string;
  /** `failed` is a gate that throws or runs out of time, which a caller would meet as a 503. */
  outcome: 'refused' | 'elsewhere' | 'failed';
  full_messages: string[];
}

export interface RehearsalOptions {
  /**
   * The workflow to try, which need not be configured. It judges all orders of its name, and no others. By default, the
   * configured workflows are used.
   */
  workflow?: Workflow;
  /** The earliest `recorded_at`. */
  from?: Date | string;
  /** The latest `recorded_at`. */
  to?: Date | string;
  /** Roles by actor, for callers that your own `authenticate` named. Waybill knows the roles of API keys. */
  roles?: Record<string, Role | null>;
  /** Called with the counts so far, after each batch of orders. */
  onProgress?: (done: { orders: number; events: number }) => void;
  /** Called with every difference as it is found. */
  onDifference?: (difference: Difference) => void;
}

interface Reason {
  /** The message of the first such command. Messages that differ only in their numbers count as one reason. */
  message: string;
  command: string;
  count: number;
  /** The first three. */
  examples: Pick<Difference, 'order_id' | 'reference' | 'seq'>[];
}

export interface RehearsalReport {
  /** True if no command would end differently, and none was skipped because of damage or an unknown role. */
  ok: boolean;
  /** How many commands were judged. */
  checked: number;
  /** How many orders those commands belong to. */
  orders: number;
  /** The versions that judged them, such as `order@2`. */
  workflows: string[];
  /** How many commands would end otherwise. */
  different: number;
  /** The first 1,000. */
  differences: Difference[];
  /** The commonest first. Past 1,000 kinds, the rest count as one. */
  reasons: Reason[];
  /** How many orders were left out, by reason. A damaged order is left out from its first damaged event on. */
  left_out: { imported: number; erased: number; unconfigured: number; damaged: number };
  /** By actor, the commands that were not judged because a gate asked for a role that is not known. The first 1,000 actors. */
  unknown_roles: Record<string, number>;
}

const MOST_KEPT = 1000;
const MOST_EXAMPLES = 3;

/** Gathers a report that stays small however much differs. */
export class Tally {
  checked = 0;
  orders = 0;
  readonly workflows = new Set<string>();
  readonly leftOut = { imported: 0, erased: 0, unconfigured: 0, damaged: 0 };
  private different = 0;
  private readonly differences: Difference[] = [];
  private readonly reasons = new Map<string, Reason>();
  private readonly unknownRoles = new Map<string, number>();

  constructor(private readonly onDifference: RehearsalOptions['onDifference']) {}

  add(difference: Difference): void {
    const { order_id, reference, seq, command, full_messages } = difference;
    if (this.different++ < MOST_KEPT) this.differences.push(difference);
    const reasons = new Set(full_messages.map((message) => this.reasonFor(command, message)));
    for (const reason of reasons) {
      if (reason.count++ < MOST_EXAMPLES) reason.examples.push({ order_id, reference, seq });
    }
    this.onDifference?.(difference);
  }

  addUnknownRole(actor: string): void {
    const count = this.unknownRoles.get(actor) ?? 0;
    if (count > 0 || this.unknownRoles.size < MOST_KEPT) this.unknownRoles.set(actor, count + 1);
  }

  report(): RehearsalReport {
    const { checked, orders, different, leftOut } = this;
    return {
      ok: different + leftOut.damaged + this.unknownRoles.size === 0,
      checked,
      orders,
      workflows: [...this.workflows].sort(),
      different,
      differences: this.differences,
      reasons: [...this.reasons.values()].sort((a, b) => b.count - a.count),
      left_out: leftOut,
      unknown_roles: Object.fromEntries(this.unknownRoles),
    };
  }

  private reasonFor(command: string, message: string): Reason {
    const kind = `${command} ${message.replace(/\b\d+(?:[.,]\d+)*\b/g, '0')}`;
    const isOther = !this.reasons.has(kind) && this.reasons.size >= MOST_KEPT;
    const [key, named] = isOther ? ['', { message: 'Other reasons', command: 'any' }] : [kind, { message, command }];
    const reason = this.reasons.get(key) ?? { ...named, count: 0, examples: [] };
    this.reasons.set(key, reason);
    return reason;
  }
}
