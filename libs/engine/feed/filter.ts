import { listPlaces, type PlaceFilter } from '#db';
import { orderErrors, ownCommandIn, ownCommandType, Problem, reports, standardEventTypes } from '#orders';
import type { Workflow } from '#state-machine';
import { z } from 'zod';
import { documented } from '../documented.ts';
import { isId } from '../ids.ts';
import { instantShape, parseWithPeriod } from '../time.ts';
import { storedWorkflows, type Versions } from '../workflows/versions.ts';

export const eventFilterShape = documented({
  /** One type, or several with commas between them. */
  type: z.string().optional().describe('Such as `order.shipped`. Several take commas between them.'),
  order_id: z.string().refine(isId, reports('not_a_uuid')).meta({ format: 'uuid' }).optional(),
  actor: z.string().min(1).optional().describe('Such as `key:warehouse` or `worker`.'),
  /** The earliest `recorded_at`. */
  from: instantShape.optional().describe('The earliest `recorded_at`, included.'),
  /** The latest `recorded_at`. */
  to: instantShape.optional().describe('The latest `recorded_at`, included.'),
});

export interface EventFilter extends z.input<typeof eventFilterShape> {}

/** A filter that nothing could ever match is refused, so that a typing mistake does not look like a quiet day. */
export async function checkFilter(versions: Versions, filter: EventFilter): Promise<PlaceFilter> {
  const { type, ...rest } = parseWithPeriod(eventFilterShape, filter);
  const types = type?.split(',');
  if (types) await refuseUnknownTypes(versions, 'type', types);
  return { ...rest, types };
}

/**
 * Throws a `Problem` for a type that no event can have. Before refusing, it also checks the workflow versions in the
 * database, since this process may not run them all.
 */
export async function refuseUnknownTypes(
  { database, workflows }: Versions,
  attribute: string,
  types: readonly string[],
): Promise<void> {
  const configured = typesOf(workflows.all);
  if (types.every((type) => configured.includes(type))) return;
  const known = [...new Set([...typesOf((await storedWorkflows(database)).map(({ graph }) => graph)), ...configured])];
  // A team's own commands are not recorded with a workflow version, so look for an event of that type.
  const wasSent = async (type: string): Promise<boolean> =>
    ownCommandIn(type) !== undefined &&
    (await listPlaces(database.pool, { types: [type], first: 1, last: Number.MAX_SAFE_INTEGER, limit: 1 })).length > 0;
  let areKnown = true;
  for (const type of types) areKnown &&= known.includes(type) || (await wasSent(type));
  if (areKnown) return;
  const errors = orderErrors();
  errors.add(attribute, 'not_one_of', { list: known.join(', ') });
  throw Problem.invalid(errors);
}

export function typesOf(
  workflows: readonly (Pick<Workflow, 'states'> & Partial<Pick<Workflow, 'ownCommands'>>)[],
): string[] {
  const states = workflows.flatMap((workflow) => workflow.states);
  const of = (subject: string): string[] => states.map((state) => `${subject}.${state}`);
  const own = workflows.flatMap(({ ownCommands }) => [...(ownCommands?.keys() ?? [])].map(ownCommandType));
  return [...new Set([...of('order'), ...standardEventTypes, ...of('shipment'), ...own])];
}
