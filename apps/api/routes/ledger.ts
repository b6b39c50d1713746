import { type Database, readBalances, readReceivables } from '#db';
import { pageOf } from '#engine';
import { currencies, minorUnits } from '#orders';
import { z } from 'zod';
import { sendJson } from '../http/reply.ts';
import { listOf, pageQuery, route, type Route } from '../http/route.ts';

const sum = z.number().meta({ type: 'integer' });

/** The sums arrive as strings. This writes them as JSON numbers with every digit, even past 2^53. */
const withExactSums = (page: object): string =>
  JSON.stringify(page).replace(/(?<=[{,]"(?:debit|credit|to_collect|to_refund)":)"(\d+)"/g, '$1');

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
        sendJson(res, 200, withExactSums(pageOf(await inTurn(() => readBalances(database)), query)));
      },
    }),
    route({
      name: 'listReceivables',
      method: 'get',
      path: '/v1/ledger/receivables',
      role: 'viewer',
      summary: 'What customers owe and are owed on booked orders, in each currency',
      query: pageQuery,
      reply: listOf(
        z
          .object({
            currency: z.string(),
            to_collect: sum.describe('Owed by customers.'),
            to_refund: sum.describe('Owed back to customers.'),
          })
          .describe('Sums of minor units. Their difference is the balance of the account `receivable`.'),
      ),
      async handle({ query, inTurn, res }) {
        sendJson(res, 200, withExactSums(pageOf(await inTurn(() => readReceivables(database.pool)), query)));
      },
    }),
    route({
      name: 'listCurrencies',
      method: 'get',
      path: '/v1/currencies',
      role: 'viewer',
      packers: true,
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
