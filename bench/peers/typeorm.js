// One TypeORM transaction for each command: lock the order, update it, append the event, queue the hook.
// It uses `insert` and `update`, because `save` would read each row again.
import { DataSource, EntitySchema } from 'typeorm';
import { advanced, decide, newOrder, POOL_SIZE } from './order.js';
import { serve } from './serve.js';

const key = { order_id: { type: 'uuid', primary: true }, version: { type: 'int', primary: true } };
const Order = new EntitySchema({
  name: 'orders',
  columns: {
    id: { type: 'uuid', primary: true },
    state: { type: 'text' },
    version: { type: 'int' },
    contents: { type: 'jsonb' },
  },
});
const Event = new EntitySchema({
  name: 'events',
  columns: { ...key, type: { type: 'text' }, data: { type: 'jsonb' }, recorded_at: { type: 'timestamptz' } },
});
const Hook = new EntitySchema({ name: 'hooks', columns: { ...key, hook: { type: 'text' } } });

const database = await new DataSource({
  type: 'postgres',
  url: process.env.DATABASE_URL,
  entities: [Order, Event, Hook],
  synchronize: true,
  poolSize: POOL_SIZE,
}).initialize();

function append(transaction, { id, version, state }, data) {
  return transaction.insert(Event, { order_id: id, version, type: `order.${state}`, data, recorded_at: new Date() });
}

serve({
  place: (contents) =>
    database.transaction(async (transaction) => {
      const order = newOrder(contents);
      await transaction.insert(Order, order);
      await append(transaction, order, order.contents);
      return order;
    }),
  advance: (id, command) =>
    database.transaction(async (transaction) => {
      const before = await transaction.findOneOrFail(Order, { where: { id }, lock: { mode: 'pessimistic_write' } });
      const { to, hook } = decide(before, command);
      const order = advanced(before, to);
      await transaction.update(Order, id, { state: order.state, version: order.version });
      await append(transaction, order, command.data ?? {});
      await transaction.insert(Hook, { order_id: id, version: order.version, hook });
      return order;
    }),
});
