import type { TestWaybill } from '../support/waybill.ts';

/** Runs SQL as a superuser who has switched the append-only trigger off. `:id` stands for the order's id. */
export function tamper({ sql }: Pick<TestWaybill, 'sql'>, id: string, statements: string) {
  const prelude = 'SET session_replication_role = replica; SET search_path = public, waybill';
  return sql(`${prelude}; ${statements.replace(/(?<!:):id\b/g, `'${id}'::uuid`)}`);
}
