import { defineConfig } from '../../apps/api/index.ts';
import { eventually } from '../support/eventually.ts';
import { codeBlock, evaluate } from '../support/markdown.ts';
import type { TestWaybill } from '../support/waybill.ts';

export const example = (words: string) => codeBlock('docs/projections.md', 'ts', words);

export const manualConfig = () => evaluate(example('CREATE TABLE units_shipped'), { defineConfig });

export const statusOf = async ({ services }: TestWaybill, name: string) =>
  (await services.projections.list()).find((one) => one.name === name);

export const caughtUp = (waybill: TestWaybill, name: string) =>
  eventually(async () => expect(await statusOf(waybill, name)).toMatchObject({ lag_events: 0, failure: null }));

/** A projection that keeps a row for each placed order, and then calls `also`. */
export const listing = (table: string, also?: (event, context) => unknown, options = {}) => ({
  types: ['order.placed'],
  reset: ({ sql }) => sql.query(`DROP TABLE IF EXISTS ${table}; CREATE TABLE ${table} (n serial, reference text)`),
  async apply(event, context) {
    await context.sql.query(`INSERT INTO ${table} (reference) VALUES ($1)`, [event.data.reference]);
    await also?.(event, context);
  },
  ...options,
});

export const listed = async ({ sql }: TestWaybill, table: string) =>
  (await sql(`SELECT reference FROM ${table} ORDER BY n`)).map(({ reference }) => reference).join(' ');
