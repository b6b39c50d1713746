import { eventSchema } from '#orders';
import { type Engine, eventFilterShape, openFeed } from '#engine';
import { exportEvents, exportFormats } from '#intake';
import { z } from 'zod';
import { sendDownload } from '../http/download.ts';
import { sendEventStream } from '../http/event-stream.ts';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';

const feedQuery = eventFilterShape.extend({
  after: z.string().optional().describe("A cursor, or `latest` for the feed's present end. By default, its start."),
});

export function eventRoutes(
  engine: Pick<Engine, 'events' | 'database' | 'feedWatch' | 'workflows'>,
  draining: AbortSignal,
): Route[] {
  return [
    route({
      name: 'listEvents',
      method: 'get',
      path: '/v1/events',
      role: 'viewer',
      packers: true,
      summary: 'The feed of all orders',
      description: 'Oldest first, `next_cursor` is never null: poll with it, and no event is skipped or repeated.',
      query: pageQuery.extend(feedQuery.shape).extend({
        sort: z.enum(['oldest', 'newest']).optional().describe('`oldest` by default. `newest` pages backwards.'),
      }),
      reply: listOf(eventSchema),
      handle: ({ query, inTurn }) => inTurn(() => engine.events.list(query)),
    }),
    route({
      name: 'listActors',
      method: 'get',
      path: '/v1/actors',
      role: 'viewer',
      summary: 'Everyone who has written an event, by name',
      query: pageQuery,
      reply: listOf(z.object({ actor: z.string() })),
      handle: ({ query, inTurn }) => inTurn(() => engine.events.actors(query)),
    }),
    route({
      name: 'streamEvents',
      method: 'get',
      path: '/v1/events/stream',
      role: 'viewer',
      packers: true,
      summary: 'The feed as server-sent events',
      description:
        "Each message's `data` is an event, and its `id` a cursor. `Last-Event-ID` takes the place of `after`.",
      query: feedQuery,
      reply: { types: ['text/event-stream'] },
      async handle({ query, reauthorize, req, res }) {
        const after = req.get('Last-Event-ID') || query.after;
        const feed = await openFeed(engine, { ...query, after });
        await sendEventStream(res, {
          follow: (signal) => feed.follow(signal),
          firstId: after === 'latest' ? String(feed.start) : undefined,
          mayContinue: () => reauthorize().then(() => !draining.aborted),
        });
      },
    }),
    route({
      name: 'exportEvents',
      method: 'get',
      path: '/v1/exports/events',
      role: 'viewer',
      summary: 'Download the feed as far as it goes now, oldest first',
      query: feedQuery.extend({ format: z.enum(['csv', 'ndjson']).optional().describe('`csv` by default.') }),
      reply: { types: ['text/csv', 'application/x-ndjson'] },
      async handle(exchange) {
        const { format = 'csv', ...query } = exchange.query;
        const pages = (await openFeed(engine, query)).pages();
        const file = { type: exportFormats[format].contentType, filename: `events.${format}` };
        await sendDownload(exchange, exportEvents(engine.database.pool, pages, format), file);
      },
    }),
  ];
}
