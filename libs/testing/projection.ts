import {
  asJson,
  type Draft,
  evolve,
  type OrderEvent,
  type OrderRecord,
  type Projection,
  type ProjectionContext,
  projectionReads,
} from '#orders';

/** A query that a projection's `apply` sent. */
export interface SentQuery {
  text: string;
  values: unknown[];
}

export interface ProjectOptions {
  /** A `pg` client that runs the queries. Without one, each query gives no rows. */
  sql?: { query(text: string, values?: unknown[]): Promise<unknown> };
}

/** Calls `reset`, and then `apply` with each of the drafts' events that the projection takes. */
export async function project(drafts: Draft[], projection: Projection, options: ProjectOptions): Promise<SentQuery[]> {
  const sent: SentQuery[] = [];
  async function query(first: string | SentQuery, second?: unknown[]): Promise<unknown> {
    const { text, values = second ?? [] } = typeof first === 'string' ? { text: first, values: second } : first;
    sent.push({ text, values });
    return options.sql ? options.sql.query(text, values) : { rows: [], rowCount: 0 };
  }
  const sql = { query } as ProjectionContext['sql'];
  await projection.reset({ sql });
  sent.length = 0;

  let record: OrderRecord | undefined;
  for (const { id: order_id, entries, actors, sender } of drafts) {
    for (const entry of entries) {
      const { seq, version, type, occurred_at, recorded_at, data, personal, command } = entry;
      const around = { before: record, after: (record = evolve(order_id, record, entry)) };
      if (projection.types && !projection.types.includes(type)) continue;
      const event = asJson({
        id: order_id.slice(0, -12) + String(seq).padStart(12, '0'),
        ...{ order_id, seq, version, type, occurred_at, recorded_at, command },
        actor: actors.get(seq) ?? sender.actor,
        request_id: null,
        data: { ...data, ...personal },
      }) as OrderEvent;
      const load = () => Promise.resolve({ ...around, isErased: around.after.progress.erased ?? false });
      await projection.apply(event, { sql, ...projectionReads(projection, event, load) });
    }
  }
  return sent;
}
