import type { Sql } from '#db';
import { journalCsv } from '#fulfilment';
import { currencyShape, Problem, timeShape } from '#orders';
import { z } from 'zod';
import { sendDownload } from '../http/download.ts';
import { route, type Route } from '../http/route.ts';

/** Accepts a time, or a date. A date is read as `timeOfDay` on that day, in UTC. */
const bound = (timeOfDay: string): z.ZodType<string> =>
  z.preprocess(
    (text) => (typeof text === 'string' && /^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T${timeOfDay}Z` : text),
    timeShape,
  );

export function journalRoutes(sql: Sql): Route[] {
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
      async handle(exchange) {
        const { query } = exchange;
        const { from, to } = query;
        if (from && to && to < from) throw Problem.on('to', 'greater_than_or_equal_to', { count: from });

        const file = { type: 'text/csv; charset=utf-8', filename: 'journal.csv' };
        await sendDownload(exchange, journalCsv(sql, query), file);
      },
    }),
  ];
}
