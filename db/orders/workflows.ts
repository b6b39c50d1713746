import type { Database } from '../database.ts';
import { Orders } from '../entities/order.ts';
import { type WorkflowEntity, Workflows } from '../entities/workflow.ts';

export function listWorkflows({ orm }: Database): Promise<WorkflowEntity[]> {
  return orm.getRepository(Workflows).find({ order: { name: 'ASC', version: 'ASC' } });
}

/** Stores new versions. A version that is stored already keeps its graph. */
export async function insertWorkflows({ orm }: Database, workflows: WorkflowEntity[]): Promise<void> {
  await orm.createQueryBuilder().insert().into(Workflows).values(workflows).orIgnore().execute();
}

/** Replaces a graph that has no `meanings` yet. Of two processes that race, the first wins. */
export async function addMeanings({ pool }: Database, { name, version, graph }: WorkflowEntity): Promise<void> {
  await pool.query(
    `UPDATE waybill.workflows SET graph = $3 WHERE name = $1 AND version = $2 AND graph -> 'meanings' IS NULL`,
    [name, version, JSON.stringify(graph)],
  );
}

export interface OpenOrders {
  name: string;
  version: number;
  /** The version's states that are not final, which lets the index on the state pass over finished orders. */
  states: string[];
}

export async function listOpenOrders(
  { orm }: Database,
  { name, version, states }: OpenOrders,
  { after, limit }: { after?: string; limit: number },
): Promise<{ id: string; state: string }[]> {
  const query = orm
    .getRepository(Orders)
    .createQueryBuilder('o')
    .select(['o.id', 'o.state'])
    .where({ workflow: name, workflow_version: version, finished: false })
    .andWhere('o.state = ANY (:states)', { states });
  if (after) query.andWhere('o.id > :after', { after });
  return query.orderBy('o.id').limit(limit).getMany();
}
