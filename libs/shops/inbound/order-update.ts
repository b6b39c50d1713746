import type { Engine } from '#engine';
import { type Draft, orderWorkflow, Problem, type Setup } from '#orders';
import type { DeliveryFacts, PastDeliveries } from './delivery-facts.ts';

/** A reason why the order must not ship until a person has looked at it. Each `key` raises at most one exception. */
export interface StopReason {
  key: string;
  /** It completes "The order was…". */
  reason: string;
}

export type UpdateEngine = Pick<Engine, 'database' | 'gates' | 'workflows'>;

/** The changes that one delivery makes to one order. With a problem the delivery fails, but its other changes are kept. */
export class OrderUpdate {
  /** What the delivery's event will keep. */
  readonly facts: DeliveryFacts = {};
  readonly contact: Partial<PastDeliveries['contact']> = {};
  readonly problems: string[] = [];
  /** The refusals of the commands that were tried, for the metrics. */
  readonly refusals: Problem[] = [];
  readonly stopReasons: StopReason[] = [];
  /** Why Shopify's assignment of the goods to locations is not known yet. It is asked for again. */
  unrouted?: string;

  constructor(
    readonly engine: UpdateEngine,
    readonly draft: Draft,
    readonly past: PastDeliveries,
  ) {}

  /** The facts of every delivery for this order, this one included. */
  get allFacts(): PastDeliveries['deliveries'] {
    return [...this.past.deliveries, this.facts];
  }

  get setup(): Setup {
    const { gates, workflows } = this.engine;
    return gates.setupOf(workflows.of(this.draft.record.progress) ?? orderWorkflow);
  }

  /** The order is still in its first state, waiting for a payment or for terms. */
  get isWaiting(): boolean {
    const { progress } = this.draft.record;
    return progress.payment === undefined && progress.state === this.engine.workflows.of(progress)?.initial;
  }

  /** Runs a command on the draft. A refusal becomes a problem, and the result is then false. */
  async attempt(subject: string, command: () => unknown): Promise<boolean> {
    const refusal = await this.refusalOf(command);
    if (refusal !== undefined) this.problems.push(`${subject}: ${refusal}`);
    return refusal === undefined;
  }

  /** Runs a command on the draft, and gives the words of its refusal, if it is refused. */
  async refusalOf(command: () => unknown): Promise<string | undefined> {
    try {
      await command();
      return undefined;
    } catch (error) {
      if (!(error instanceof Problem) || error.status >= 500) throw error;
      this.refusals.push(error);
      return error.message.replace(/\.$/, '');
    }
  }
}
