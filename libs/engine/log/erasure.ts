import { erasePersonalData, type Sql } from '#db';
import { erase, type Order, toOrder } from '#orders';
import { type Call, sqlOf } from '../commands/call.ts';
import type { Store } from '../commands/store.ts';

/** The event and the deletions commit together, so the log never lacks personal data without saying why. */
export async function eraseOrder(store: Store, pool: Sql, id: string, call: Call): Promise<Order> {
  const alongside = (sql: Sql): Promise<void> => erasePersonalData(sql, id);
  const { record, snapshot } = await store.execute(
    { id, command: 'erase', decide: erase, request: ['erase', id], alongside },
    call,
  );
  // Erasing again writes no event, but still deletes personal data that has come back, as from a restored table.
  if (!snapshot && !call.dryRun) await alongside(sqlOf(call) ?? pool);
  return toOrder(record);
}
