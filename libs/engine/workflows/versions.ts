import { type Database, insertWorkflows, listOpenOrders, listWorkflows, addMeanings, type WorkflowEntity } from '#db';
import { meaningIn, shipmentsBeginIn } from '#orders';
import { type Workflow, WorkflowError } from '#state-machine';
import { hooksOf, type WorkflowSet } from './workflow-set.ts';

/** What must not change under one version number. The code of gates and hooks, and deadlines, may. */
interface Graph {
  initial: string;
  states: string[];
  final: string[];
  hooks: string[];
  /** `advance_order: placed -> paid / pick_list` */
  transitions: string[];
  /** Such as `packed means assembled`. 0.1.0 and 0.2.0 recorded none, so a later release adds them at its start. */
  meanings?: string[];
}

/** The workflow versions that this process runs, and the database, which knows all that have run. */
export interface Versions {
  workflows: WorkflowSet;
  database: Database;
}

export type StoredWorkflow = WorkflowEntity & { graph: Graph };

function graphOf(workflow: Workflow): Graph {
  const { initial, states, finalStates, transitions } = workflow;
  const arrows = transitions.map(({ event, from, to, back, hooks }) => {
    return `${event}: ${from} ${back ? 'back to' : '->'} ${to}${hooks.length > 0 ? ` / ${hooks.join(', ')}` : ''}`;
  });
  const meanings = states.flatMap((state) => {
    const meaning = meaningIn(workflow, state);
    return [
      ...(meaning ? [`${state} means ${meaning}`] : []),
      ...(state === shipmentsBeginIn(workflow) ? [`shipments begin in ${state}`] : []),
    ];
  });
  return {
    initial,
    states: [...states],
    final: [...finalStates],
    hooks: hooksOf(workflow),
    transitions: arrows,
    meanings,
  };
}

export async function storedWorkflows(database: Database): Promise<StoredWorkflow[]> {
  return (await listWorkflows(database)) as StoredWorkflow[];
}

export function openStates({ graph: { states, final } }: StoredWorkflow): string[] {
  return states.filter((state) => !final.includes(state));
}

/**
 * Records the workflow versions that are new, and returns every version that has run or is about to. It throws if a
 * recorded version's graph has changed, or if open orders need a version that is not configured. With `readOnly`
 * nothing is recorded, so a version that was only tried can still change.
 */
export async function registerWorkflows(
  database: Database,
  workflows: WorkflowSet,
  { allowStranded = false, readOnly = false } = {},
): Promise<Pick<StoredWorkflow, 'name' | 'version' | 'graph'>[]> {
  const known = await storedWorkflows(database);
  for (const stored of known) {
    const workflow = workflows.find(stored);
    if (workflow) refuseChange(stored, workflow, known);
    else if (!allowStranded) await refuseStranding(database, stored);
  }

  const added = workflows.all
    .filter((one) => !known.some(({ name, version }) => name === one.name && version === one.version))
    .map((one) => ({ name: one.name, version: one.version, graph: graphOf(one) }));
  const lacking = known.flatMap((stored) => {
    const workflow = workflows.find(stored);
    return workflow && !stored.graph.meanings
      ? { ...stored, graph: { ...stored.graph, meanings: graphOf(workflow).meanings } }
      : [];
  });
  if (added.length + lacking.length === 0 || readOnly) return [...known, ...added];
  if (added.length > 0) await insertWorkflows(database, added);
  for (const one of lacking) await addMeanings(database, one);
  // Another process may have recorded its own graph under one of these numbers first.
  return registerWorkflows(database, workflows, { allowStranded });
}

function refuseChange({ name, version, graph }: StoredWorkflow, workflow: Workflow, known: StoredWorkflow[]): void {
  const parts = ({ initial, states, transitions, meanings = [] }: Graph): string[] => [
    `initial ${initial}`,
    ...states.map((state) => `state ${state}`),
    ...transitions,
    ...(graph.meanings ? meanings : []),
  ];
  const [was, is] = [parts(graph), parts(graphOf(workflow))];
  const changes = [
    ...is.filter((part) => !was.includes(part)).map((part) => `added "${part}"`),
    ...was.filter((part) => !is.includes(part)).map((part) => `removed "${part}"`),
  ];
  if (changes.length === 0) return;
  const next = Math.max(...known.filter((other) => other.name === name).map((other) => other.version)) + 1;
  throw new WorkflowError(name, [
    `version ${version} has run on this database with another graph (${changes.slice(0, 3).join(', ')}${changes.length > 3 ? ', …' : ''}).`,
    `Give the changed one \`version: ${next}\`, and keep version ${version} in \`workflows\` while it has open orders.`,
  ]);
}

async function refuseStranding(database: Database, stored: StoredWorkflow): Promise<void> {
  const { name, version } = stored;
  const open = await listOpenOrders(database, { name, version, states: openStates(stored) }, { limit: 1 });
  if (open.length === 0) return;
  throw new WorkflowError(name, [
    `open orders still need version ${version}. Keep it in \`workflows\` until they finish,`,
    `or move them with \`waybill upgrade --workflow ${name} --from ${version}\`.`,
  ]);
}
