// Emmett's command handler on its PostgreSQL event store, with no read model. The log itself is the hooks' queue.
// With --consumer, a checkpointing reactor runs a no-op hook for each transition.
import { CommandHandler, STREAM_DOES_NOT_EXIST } from '@event-driven-io/emmett';
import { getPostgreSQLEventStore } from '@event-driven-io/emmett-postgresql';
import pg from 'pg';
import { advanced, decide, newOrder, POOL_SIZE } from './order.js';
import { serve } from './serve.js';

const connectionString = process.env.DATABASE_URL;
const pool = new pg.Pool({ connectionString, max: POOL_SIZE, idleTimeoutMillis: 0 });
const store = getPostgreSQLEventStore(connectionString, { connectionOptions: { pool } });
await store.schema.migrate();

const handle = CommandHandler({
  initialState: () => undefined,
  evolve: (order, { type, data }) => (type === 'Placed' ? data : advanced(order, data.to)),
  mapToStreamId: (id) => `order-${id}`,
});

const progress = { appended: 0, consumed: 0, run: 0 };

if (process.argv.includes('--consumer')) {
  const consumer = store.consumer({ pulling: { batchSize: 1000, pullingFrequencyInMs: 0 } });
  consumer.reactor({
    processorId: 'hooks',
    canHandle: ['Advanced'],
    eachMessage({ metadata }) {
      progress.consumed = Number(metadata.globalPosition);
      progress.run++;
    },
  });
  void consumer.start();
}

serve({
  async place(contents) {
    const order = newOrder(contents);
    const events = [{ type: 'Placed', data: order }];
    await store.appendToStream(`order-${order.id}`, events, { expectedStreamVersion: STREAM_DOES_NOT_EXIST });
    return order;
  },
  async advance(id, command) {
    const decision = (order) => ({ type: 'Advanced', data: { ...decide(order, command), ...command.data } });
    const { newState, lastEventGlobalPosition } = await handle(store, id, decision);
    progress.appended = Math.max(progress.appended, Number(lastEventGlobalPosition));
    return newState;
  },
  hooks: () => ({ waiting: progress.appended - progress.consumed, run: progress.run }),
});
