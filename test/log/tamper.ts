import type { TestWaybill } from '../support/waybill.ts';
import { keepRow } from './damage.ts';

/** Runs SQL as a superuser who has switched the append-only trigger off. `:id` stands for the order's id. */
export function tamper({ sql }: Pick<TestWaybill, 'sql'>, id: string, statements: string) {
  // Only a SET LOCAL that is a statement by itself reaches Citus's workers.
  const prelude = `SET citus.propagate_set_commands = local; SET search_path = public, waybill;
                   DO $$ BEGIN SET LOCAL session_replication_role = replica; END $$`;
  return sql(`${prelude}; ${statements.replace(/(?<!:):id\b/g, `'${id}'::uuid`)}`);
}

/** A received order to which `statements` have been done, and the order as it was before them. */
export async function damagedOrder(waybill: TestWaybill, statements: string) {
  const { api } = waybill;
  const shipped = await api.orderIn('shipped', { reference: crypto.randomUUID() });
  await tamper(waybill, shipped.id, keepRow);
  const order = await api.advanceTo(shipped, 'received');
  await api.get('/v1/events?after=latest');
  await tamper(waybill, order.id, statements);
  return order;
}
