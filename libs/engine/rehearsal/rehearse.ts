import { findSignedEvents, readHistories, type SignedEvent, type StoredEvent } from '#db';
import { DEFAULT_ACTOR, Problem, type Role, roles } from '#orders';
import type { Workflow } from '#state-machine';
import { z } from 'zod';
import type { Gates } from '../commands/gates.ts';
import type { Log } from '../log/audit.ts';
import { instantShape, parseWithPeriod } from '../time.ts';
import { storedWorkflows, type Versions } from '../workflows/versions.ts';
import { OrderRehearsal, type Stage } from './order-rehearsal.ts';
import { type RehearsalOptions, type RehearsalReport, Tally } from './report.ts';

/** How many orders are rehearsed at once. A gate may call a service, which must not be flooded. */
const AT_ONCE = 8;

/** Waybill's own senders, which have no role. */
const WITHOUT_ROLE = new RegExp(`^(${DEFAULT_ACTOR}|deadline|demo|cli|shopify|woocommerce|stripe|carrier:.*)$`);

const optionsShape = z.strictObject({
  from: instantShape.optional(),
  to: instantShape.optional(),
  roles: z.record(z.string(), z.enum(roles).nullable()).optional(),
});

/** Puts the recorded commands to the workflows, each against the order as it then was. It writes nothing and runs no hook. */
export async function rehearse(
  engine: Log & Versions & { gates: Gates },
  rolesOfKeys: Record<string, Role>,
  { workflow, onProgress, onDifference, ...options }: RehearsalOptions = {},
): Promise<RehearsalReport> {
  const { from, to, roles } = parseWithPeriod(optionsShape, options);
  if (workflow !== undefined && typeof (Object(workflow) as Workflow).decide !== 'function')
    throw Problem.on('workflow', 'invalid');
  const known = new Map(Object.entries({ ...rolesOfKeys, ...roles }));
  const tally = new Tally(onDifference);
  const stage: Stage = {
    keyring: engine.keyring,
    gates: engine.gates,
    tally,
    from: from ?? '',
    only: workflow?.name,
    workflowFor: workflow ? () => workflow : await configured(engine),
    roleOf: (actor) => (known.has(actor) ? known.get(actor) : WITHOUT_ROLE.test(actor) ? null : undefined),
  };

  const done = { orders: 0, events: 0 };
  /** The order that the last page ended in. Its events may continue on the next page. */
  let open: OrderRehearsal | undefined;
  for await (const page of readHistories(engine.database, { from, to })) {
    const countersignatures = await countersignaturesOf(engine, page);
    const histories = new Map<OrderRehearsal, StoredEvent[]>(open && [[open, []]]);
    for (const event of page) {
      if (event.order_id !== open?.id) histories.set((open = new OrderRehearsal(event.order_id, stage)), []);
      histories.get(open)?.push(event);
      if (event.seq === 1) done.orders++;
    }
    const queue = histories.entries();
    async function work(): Promise<void> {
      for (const [order, events] of queue) {
        for (const event of events) await order.add(event, countersignatures.get(event) ?? null);
        if (order !== open) await order.finish();
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    done.events += page.length;
    onProgress?.({ ...done });
  }
  await open?.finish();
  return tally.report();
}

/**
 * Chooses the version that judges each order. If the newest version has never run, it is about to go live, so it judges
 * all orders of its workflow. Otherwise each order's own version does.
 */
async function configured({ database, workflows }: Versions): Promise<Stage['workflowFor']> {
  const stored = await storedWorkflows(database);
  const untried = new Set(
    workflows.all.filter((one) => !stored.some(({ name, version }) => name === one.name && version === one.version)),
  );
  return (own) => {
    const newest = workflows.newestOf(own.name);
    return newest && untried.has(newest) ? newest : workflows.find(own);
  };
}

/** The countersignatures of the events whose secret was lost. */
async function countersignaturesOf(
  { database, keyring }: Log,
  events: StoredEvent[],
): Promise<Map<StoredEvent, SignedEvent['countersignature'] | undefined>> {
  const adopted = events.filter(({ key_id }) => !keyring.find(key_id));
  const signed = await findSignedEvents(database.pool, adopted);
  return new Map(adopted.map((event, index) => [event, signed[index]?.countersignature]));
}
