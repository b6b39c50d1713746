import {
  type Business,
  type CheckedCommand,
  type CheckedOrder,
  type Command,
  type CommandContext,
  type Draft,
  GateFailure,
  invalidTransition,
  type Judgement,
  type Later,
  type Lender,
  nextTransitions,
  orderWorkflow,
  place,
  runCommand,
  type Setup,
  type ShippingSettings,
  type ShopFacts,
  transition,
  type Versioned,
} from '#orders';
import type { GateWatcher, Workflow } from '#state-machine';
import type { HookSet } from '../hooks/definition.ts';
import { traceGates } from '../monitoring/spans.ts';
import type { WorkflowSet } from '../workflows/workflow-set.ts';
import { overloaded, unavailable } from './outage.ts';

/**
 * How many commands may wait for gates in one queue. Each state and each other command has its own queue, so a gate
 * that hangs holds up only the commands that need it.
 */
const MOST_AT_ONCE = 1000;

/** Runs the gates of each order's own workflow version, with limits on their time and on how many commands wait. */
export class Gates {
  private readonly waiting = new Map<string, number>();
  private readonly shipmentHooks: ReadonlySet<string>;

  constructor(
    private readonly workflows: WorkflowSet,
    readonly shipping: ShippingSettings,
    hooks: HookSet,
    private readonly timeoutMs: number,
    private readonly business: () => Business,
    private readonly writeBack?: Setup['writeBack'],
  ) {
    this.shipmentHooks = new Set([...hooks].flatMap(([name, { perShipment }]) => (perShipment ? name : [])));
  }

  /** @internal */
  setupOf(workflow: Workflow, watchGates?: GateWatcher): Setup {
    return {
      workflow,
      shipping: this.shipping,
      business: this.business(),
      shipmentHooks: this.shipmentHooks,
      writeBack: this.writeBack,
      watchGates,
    };
  }

  /** `place`, `transition` and `command` each fill the draft, or throw a `Problem`. */
  place(draft: Draft, order: CheckedOrder, facts?: ShopFacts): Promise<void> {
    const workflow = this.workflows.current(order.workflow);
    return this.judge(
      'place',
      () => place(draft, order, this.setupOf(workflow, traceGates(workflow)), facts),
      draft.lender,
    );
  }

  transition(draft: Draft, command: CheckedCommand): Promise<void> {
    const { progress } = draft.record;
    const workflow = this.workflows.of(progress);
    if (!workflow) throw invalidTransition(progress, [], command);
    const setup = this.setupOf(workflow, traceGates(workflow, command.event));
    return this.judge(progress.state, () => transition(draft, command, setup), draft.lender);
  }

  /** A finished order still takes commands after its workflow version is dropped. The newest one's gates apply. */
  command<Data extends Versioned>(draft: Draft, command: Command<Data>, data: Data): Promise<void> {
    const { progress } = draft.record;
    const workflow = this.workflows.of(progress) ?? this.workflows.newestOf(progress.workflow.name) ?? orderWorkflow;
    return this.judge(
      command.name,
      () => runCommand(draft, command, data, this.setupOf(workflow, traceGates(workflow))),
      draft.lender,
    );
  }

  async next(at: CommandContext, shipment?: number): Promise<Judgement[]> {
    const { record } = at;
    const workflow = this.workflows.of(record.progress);
    if (!workflow) return [];
    return this.judge(record.progress.state, () => nextTransitions(at, this.setupOf(workflow), shipment));
  }

  /**
   * Runs gates within the limits. `queue` names those that wait together. A gate that throws or runs out of time has
   * given no verdict, so the caller is asked to try again. A fault in Waybill's own code is passed on as it is.
   */
  async judge<Result>(queue: string, run: () => Later<Result>, lender?: Lender): Promise<Result> {
    if ((this.waiting.get(queue) ?? 0) >= MOST_AT_ONCE)
      throw overloaded(`Too many commands are waiting for the gates at "${queue}".`);
    try {
      const result = run();
      if (!(result instanceof Promise)) return result;
      if (lender) lender.judging = result;
      return await this.waitFor(queue, result);
    } catch (error) {
      if (!(error instanceof GateFailure)) throw error;
      throw unavailable('A gate failed. Nothing was written: try again.', error.cause);
    }
  }

  private async waitFor<Result>(queue: string, judging: Promise<Result>): Promise<Result> {
    const { waiting, timeoutMs } = this;
    let timer: NodeJS.Timeout | undefined;
    const tooLate = new Promise<never>((_, reject) => {
      const refuse = (): void =>
        reject(unavailable(`A gate took over ${timeoutMs} ms. Nothing was written: try again.`));
      timer = setTimeout(refuse, timeoutMs);
    });
    waiting.set(queue, (waiting.get(queue) ?? 0) + 1);
    try {
      return await Promise.race([judging, tooLate]);
    } finally {
      clearTimeout(timer);
      waiting.set(queue, (waiting.get(queue) ?? 1) - 1);
    }
  }
}
