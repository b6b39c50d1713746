import { type Database, readBalances } from '#db';
import { pageOf } from '#engine';
import { currencies, minorUnits } from '#orders';
import { z } from 'zod';
import { sendJson } from '../http/reply.ts';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';

const sum = z.number().meta({ type: 'integer' });

export function ledgerRoutes(database: Database): Route[] {
  return [
    route({
      name: 'listBalances',
      method: 'get',
      path: '/v1/ledger/balances',
      role: 'viewer',
      summary: 'The sums of each account, in each currency',
      query: pageQuery,
      reply: listOf(
        z
          .object({ account: z.string(), currency: z.string(), debit: sum, credit: sum })
          .describe('Sums of minor units. JavaScript rounds one past 2^53, and the journal has it exactly.'),
      ),
      async handle({ query, inTurn, res }) {
        const json = JSON.stringify(pageOf(await inTurn(() => readBalances(database)), query));
        // The sums go out digit for digit, even past 2^53.
        sendJson(res, 200, json.replace(/(?<=[{,]"(?:debit|credit)":)"(\d+)"/g, '$1'));
      },
    }),
    route({
      name: 'listCurrencies',
      method: 'get',
      path: '/v1/currencies',
      role: 'viewer',
      summary: "Every currency's decimals, by ISO 4217",
      query: pageQuery,
      reply: listOf(
        z.object({ code: z.string(), minor_units: z.int().describe('The number of decimals, by ISO 4217.') }),
      ),
      handle: ({ query }) =>
        pageOf(
          currencies.map((code) => ({ code, minor_units: minorUnits(code) })),
          { limit: 1000, ...query },
        ),
    }),
  ];
}
