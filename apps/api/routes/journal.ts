import { pipeline } from 'node:stream/promises';
import { journalCsv } from '#fulfilment';
import { currencyShape, Problem, timeShape } from '#orders';
import { z } from 'zod';
import { route, type Route } from '../http/route.ts';
import type { Services } from '../services.ts';

/** A time, or a date that stands for the given time of that day. */
const bound = (timeOfDay: string): z.ZodType<string> =>
  z.preprocess(
    (text) => (typeof text === 'string' && /^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T${timeOfDay}Z` : text),
    timeShape,
  );

export function journalRoutes({ engine: { database } }: Services): Route[] {
  return [
    route({
      name: 'getJournal',
      method: 'get',
      path: '/v1/ledger/journal',
      role: 'viewer',
      summary: "The ledger's entries as CSV, by the time of booking",
      query: z.strictObject({
        from: bound('00:00:00.000').optional().describe('The first time, or the first date in UTC.'),
        to: bound('23:59:59.999').optional().describe('The last time, or the last date in UTC. It is included.'),
        currency: currencyShape.optional(),
      }),
      reply: { types: ['text/csv'] },
      async handle({ query, res }) {
        const { from, to } = query;
        if (from && to && to < from) throw Problem.on('to', 'greater_than_or_equal_to', { count: from });

        const pieces = journalCsv(database.pool, query);
        const first = await pieces.next();
        res.writeHead(200, {
          'Content-Type': 'text/csv; charset=utf-8',
          'Content-Disposition': 'attachment; filename="journal.csv"',
          'Cache-Control': 'no-store',
          'X-Content-Type-Options': 'nosniff',
        });
        res.write(first.value);
        await pipeline(pieces, res).catch((error: unknown) => {
          // A client that leaves early is no failure of ours.
          if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
        });
      },
    }),
  ];
}
