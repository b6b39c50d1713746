import { listOpenOrders } from '#db';
import { type Draft, migrate, Problem } from '#orders';
import { type Workflow, WorkflowError } from '#state-machine';
import { type Call, checkCall } from '../commands/call.ts';
import type { Store } from '../commands/store.ts';
import type { HookSet } from '../hooks/definition.ts';
import { openStates, type StoredWorkflow, storedWorkflows, type Versions } from './versions.ts';

export interface Upgrade {
  /** By default, `order`. */
  workflow?: string;
  from: number;
  /** By default, the newest. */
  to?: number;
  /** Old state to new. A state that is left out keeps its name. */
  states?: Record<string, string>;
}

export interface UpgradeReport {
  /** How many orders went, or would go, from each old state to its new one. */
  moved: { from: string; to: string; count: number }[];
  refused: { order_id: string; reason: string }[];
}

const AT_ONCE = 200;

/** Moves the open orders of one version to a newer one. Each move is an `order.migrated` event, and runs no gate or hook. */
export async function upgradeOrders(
  { store, hookSet, database, workflows }: Versions & { store: Store; hookSet: HookSet },
  upgrade: Upgrade,
  call: Pick<Call, 'actor' | 'dryRun'> = {},
): Promise<UpgradeReport> {
  checkCall(call);
  const { source, target, states } = await resolve({ database, workflows }, upgrade);
  const report: UpgradeReport = { moved: [], refused: [] };

  async function move(id: string): Promise<void> {
    let from: string | undefined;
    try {
      const decide = (draft: Draft): void => void (from = upgradeOne(hookSet, draft, source, target, states));
      const { state: to } = (await store.execute({ id, command: 'migrate', decide }, call)).record.progress;
      const count = report.moved.find((moved) => moved.from === from);
      if (count) count.count++;
      else if (from !== undefined) report.moved.push({ from, to, count: 1 });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      report.refused.push({ order_id: id, reason: error.message });
    }
  }

  const open = { ...source, states: openStates(source) };
  for (let after: string | undefined; ;) {
    const orders = await listOpenOrders(database, open, { after, limit: AT_ONCE });
    await Promise.all(orders.map(({ id }) => move(id)));
    after = orders.at(-1)?.id;
    if (after === undefined) return report;
  }
}

async function resolve(
  { database, workflows }: Versions,
  { workflow: name = workflows.current().name, from, to, states = {} }: Upgrade,
): Promise<{ source: StoredWorkflow; target: Workflow; states: Map<string, string> }> {
  const source = (await storedWorkflows(database)).find((stored) => stored.name === name && stored.version === from);
  if (!source) throw new WorkflowError(name, [`version ${from} has never run on this database.`]);
  const target = to === undefined ? workflows.current(name) : workflows.find({ name, version: to });
  if (!target || target.version <= from) {
    throw new WorkflowError(name, [`add a version ${to ?? 'to move to'}, newer than ${from}, to \`workflows\` first.`]);
  }
  const mistakes = Object.entries(states).flatMap(([old, renamed]) => [
    ...(source.graph.states.includes(old) ? [] : [`version ${from} has no state "${old}".`]),
    ...(target.states.includes(renamed) ? [] : [`version ${target.version} has no state "${renamed}".`]),
  ]);
  if (mistakes.length > 0) throw new WorkflowError(name, mistakes);
  return { source, target, states: new Map(Object.entries(states)) };
}

/** Returns the state that the order left, or nothing when it has finished or been moved meanwhile. */
function upgradeOne(
  hookSet: HookSet,
  draft: Draft,
  source: StoredWorkflow,
  target: Workflow,
  states: Map<string, string>,
): string | undefined {
  const { progress } = draft.record;
  if (progress.finished || progress.workflow.version !== source.version) return undefined;
  const orphan = draft.hooks.find(({ hook }) => !hookSet.has(hook));
  if (orphan) {
    const reason = `Its hook "${orphan.hook}" is unfinished and has no function: keep the function, or skip the hook.`;
    throw Problem.forbiddenBy(progress, reason);
  }
  migrate(draft, target, states);
  return progress.state;
}
