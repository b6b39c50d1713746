import { findEventPage, listLatestOrderIds, readEvents, type Sql, type StoredEvent } from '#db';
import { evolve, isOfCommand, isStillHere, matchesOf, type OrderRecord, type Rule } from '#orders';
import { z } from 'zod';
import type { Engine } from '../engine.ts';
import { toEntry } from '../log/stored-event.ts';
import type { Resources } from '../resources/resources.ts';
import { timeSchema } from '../time.ts';
import type { NewRule } from './kind.ts';

export const ruleRehearsalSchema = z.object({
  checked: z
    .int()
    .describe('The orders that were looked at. Erased ones, and history that was imported, are left out.'),
  matched: z.int(),
  examples: z
    .array(
      z.object({
        order_id: z.guid(),
        reference: z.string().nullable(),
        created_at: timeSchema,
        total: z.int(),
        currency: z.string(),
        lines: z.array(z.string()).describe('The names of the first lines that meet the conditions.'),
      }),
    )
    .describe('Each order that matched, the latest first.'),
});

export type RuleRehearsal = z.infer<typeof ruleRehearsalSchema>;

/** The console asks while a rule is typed, so a rehearsal ends early among very large orders. */
const MOST_CHARACTERS = 32 * 1024 * 1024;
const AT_ONCE = 500;
const LINES_SHOWN = 3;

/** Tries a rule on the latest orders, as they were placed. The rules listed before it apply too. It writes nothing. */
export async function rehearseRule(
  { database: { pool }, business }: Pick<Engine, 'database' | 'business'>,
  rules: Resources<Rule, NewRule>,
  sent: Partial<NewRule>,
  { limit = 500 }: { limit?: number } = {},
): Promise<RuleRehearsal> {
  const { name = 'unnamed' } = Object(sent) as Partial<Rule>;
  const saved = await rules.find(name);
  const { value: rule, position } = await rules.checked({ ...sent, name, enabled: true }, saved);
  const others = [...rules.current].filter(([one]) => one !== name);
  const earlier = others.slice(0, position ? position - 1 : saved && [...rules.current.keys()].indexOf(name));
  const withRule = { ...business(), rules: new Map([...earlier, [name, rule]]) };

  const rehearsal: RuleRehearsal = { checked: 0, matched: 0, examples: [] };
  for await (const record of latestAsPlaced(pool, limit)) {
    rehearsal.checked++;
    const match = matchesOf(record, withRule).find((one) => one.rule === rule);
    if (!match) continue;
    const { reference, total, currency, lines } = record.contents;
    const names = match.lines.slice(0, LINES_SHOWN).map((line) => lines[line]?.name ?? '');
    rehearsal.matched = rehearsal.examples.push({
      order_id: record.id,
      reference,
      created_at: record.progress.created_at,
      total,
      currency,
      lines: names,
    });
  }
  return rehearsal;
}

async function* latestAsPlaced(sql: Sql, limit: number): AsyncGenerator<OrderRecord> {
  const places = (await listLatestOrderIds(sql, limit)).map((order_id) => ({ order_id, seq: 1 }));
  for (let characters = 0; places.length > 0 && characters < MOST_CHARACTERS;) {
    const page = await findEventPage(sql, places.slice(0, AT_ONCE));
    places.splice(0, page.length);
    for (const event of page) {
      if (!event?.personal) continue;
      characters += event.data.length + event.personal.length;
      const record = await asPlaced(sql, event);
      if (record.progress.shipments.some(isStillHere)) yield record;
    }
  }
}

/** The order as rules first saw it. For an imported order, that is after its history was recorded. */
async function asPlaced(sql: Sql, placing: StoredEvent): Promise<OrderRecord> {
  const { order_id: id } = placing;
  const first = toEntry(placing);
  let record = evolve(id, undefined, first);
  if (!first.data.imported) return record;
  for await (const event of readEvents(sql, id, { after: 1, at: first.recorded_at })) {
    const entry = toEntry(event);
    if (entry.data.rule) break;
    if (isOfCommand(entry)) record = evolve(id, record, entry);
  }
  return record;
}
