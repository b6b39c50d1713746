import type { SignedEvent, StoredEvent } from '#db';
import {
  type Entry,
  evolve,
  isEvent,
  isOfCommand,
  merged,
  type OrderRecord,
  Problem,
  type Progress,
  rememberedBy,
  type Role,
  toRehearse,
} from '#orders';
import type { Workflow } from '#state-machine';
import type { Gates } from '../commands/gates.ts';
import type { Keyring } from '../log/keyring.ts';
import { toEntry } from '../log/stored-event.ts';
import { isAuthentic } from '../log/authenticity.ts';
import type { Difference, Tally } from './report.ts';

/** What the rehearsals of all orders share. */
export interface Stage {
  keyring: Keyring;
  gates: Gates;
  tally: Tally;
  /** The earliest command to judge. Those before it are only folded. */
  from: string;
  /** Only orders of this workflow. */
  only?: string;
  workflowFor(version: Progress['workflow']): Workflow | undefined;
  /** The actor's role: null if it has none, and undefined if it is not known. */
  roleOf(actor: string): Role | null | undefined;
}

/** The events of one version, and the order that their command found. */
interface Pending {
  before?: OrderRecord;
  entries: Entry[];
  actor: string;
}

/** Rehearses one order as its events come, and keeps only those of the last command. */
export class OrderRehearsal {
  private record?: OrderRecord;
  private previous: string | null = null;
  private pending?: Pending;
  private isOver = false;
  private isCounted = false;
  private isUnconfigured = false;

  constructor(
    readonly id: string,
    private readonly stage: Stage,
  ) {}

  async add(event: StoredEvent, countersignature: SignedEvent['countersignature']): Promise<void> {
    if (this.isOver) return;
    const { actor, personal, personal_digest } = event;
    if (!isAuthentic(this.stage.keyring, merged(event, { previous: this.previous, countersignature }), true)) {
      return this.leaveOut('damaged');
    }
    this.previous = event.signature;
    const entry = toEntry(event);
    const before = this.record;
    if (isEvent(entry, 'order.placed')) {
      const { workflow, imported } = entry.data;
      if (workflow.name !== (this.stage.only ?? workflow.name)) return this.leaveOut();
      if (imported) return this.leaveOut('imported');
    }
    if (personal === null && personal_digest !== null) return this.leaveOut('erased');

    if (entry.version !== before?.progress.version) {
      await this.finish();
      if (entry.recorded_at >= this.stage.from) this.pending = { before, entries: [], actor };
    }

    if (isOfCommand(entry)) this.pending?.entries.push(entry);
    const workflow = before && this.stage.workflowFor(before.progress.workflow);
    this.record = evolve(this.id, before, workflow ? rememberedBy(workflow, before, entry, actor) : entry);
  }

  /** Judges the last command, once all its events have come. */
  async finish(): Promise<void> {
    const { pending, record } = this;
    this.pending = undefined;
    const [first, ...rest] = pending?.entries ?? [];
    if (!pending || !first || !record) return;
    const { gates, tally } = this.stage;
    const { before, actor } = pending;
    const command = toRehearse(this.id, before, [first, ...rest], gates.shipping);
    if (!command) return;
    const workflow = this.stage.workflowFor((before ?? record).progress.workflow);
    if (!workflow) {
      if (!this.isUnconfigured) tally.leftOut.unconfigured++;
      this.isUnconfigured = true;
      return;
    }

    const { role = this.stage.roleOf(actor) } = command;
    const { seq, recorded_at } = first;
    let lacksRole = false;
    const onRoleAsked = role === undefined ? () => void (lacksRole = true) : undefined;
    const at = { sender: { actor, role: role ?? null }, now: recorded_at, onRoleAsked };
    // A command is not refused for a warehouse or a shop that has been removed since.
    const setup = { ...gates.setupOf(workflow), business: undefined };
    const found = await gates
      .judge('rehearsal', () => command.run(at, setup))
      .then((message) => (message ? { outcome: 'elsewhere' as const, full_messages: [message] } : undefined), refusal);
    if (lacksRole) return tally.addUnknownRole(actor);

    tally.checked++;
    tally.workflows.add(`${workflow.name}@${workflow.version}`);
    if (!this.isCounted) tally.orders++;
    this.isCounted = true;
    if (!found) return;
    const [{ reference }, state] = [record.contents, before?.progress.state ?? null];
    tally.add({ order_id: this.id, reference, seq, command: command.name, state, recorded_at, ...found });
  }

  private leaveOut(why?: keyof Tally['leftOut']): void {
    if (why) this.stage.tally.leftOut[why]++;
    this.isOver = true;
    this.pending = undefined;
  }
}

function refusal(error: unknown): Pick<Difference, 'outcome' | 'full_messages'> {
  if (!(error instanceof Problem)) throw error;
  const { code, cause, errors, message } = error;
  if (code !== 'unavailable') return { outcome: 'refused', full_messages: errors?.fullMessages() ?? [message] };
  const said = cause === undefined ? 'A gate ran out of time' : `A gate threw: ${inspected(cause)}`;
  return { outcome: 'failed', full_messages: [said] };
}

function inspected(thrown: unknown): string {
  const { message = thrown } = Object(thrown) as { message?: unknown };
  return typeof message === 'string' ? message.slice(0, 500) : 'a value without a message';
}
