import { hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { commands, is, parse } from '#orders';
import type { Snapshot } from '../order/shop-order.ts';
import { NO_ITEMS, totalOf } from '../order/totals.ts';
import { planEdit } from './edit-plan.ts';
import type { OrderUpdate } from './order-update.ts';

/** Repeats the shop's edit of the goods here. If the goods can no longer change, it adds a reason to stop the order. */
export async function syncGoods(update: OrderUpdate, snapshot: Snapshot): Promise<void> {
  const { engine, draft, facts, past } = update;
  const { lines } = snapshot.contents;
  // If an earlier delivery knew which lines were refunded and this one does not, those goods would seem to be back.
  const lacksRefundLines = snapshot.refund_lines === 'unknown' && past.deliveries.some(({ asked }) => asked);
  if (lines.length === 0 || lacksRefundLines || is(draft.record.progress, 'cancelled')) return;
  if (snapshot.refund_lines === 'known') facts.asked = true;

  const base = facts.goods ?? past.goods;
  const { edit, goods, isBlocked } = planEdit(draft.record, base, snapshot);
  const reason = 'Changed in the shop';
  const isEmptied = lines[0]?.name === NO_ITEMS && edit.add !== undefined;
  let refusal: string | undefined;
  if (isBlocked || isEmptied) refusal = isEmptied ? 'nothing is left of it' : 'its goods are packed';
  else if (Object.keys(edit).length > 0) {
    const run = (): Promise<void> =>
      engine.gates.command(draft, commands.edit, parse(commands.edit.shape, { ...edit, reason }));
    refusal = await update.refusalOf(run);
  }
  if (refusal === undefined && !isDeepStrictEqual(goods, base)) facts.goods = goods;

  const digest = digestOfGoods(snapshot);
  if (past.deliveries.some((one) => one.edit === digest)) return;
  const { finished } = draft.record.progress;
  // An imported line may be worded differently from the shop's. For a finished order, only a new total matters.
  if (finished && goods.total === base.total) return;
  const isOnItsWay = !finished && edit.credit !== undefined;
  if (refusal === undefined && !isOnItsWay) return;
  const why = refusal === undefined ? 'after its goods had left' : `and cannot follow (${refusal})`;
  update.stopReasons.push({ key: `edit:${digest}`, reason: `edited in the shop, ${why}` });
}

function digestOfGoods({ contents }: Snapshot): string {
  const goods = contents.lines.map(({ sku, name, quantity }) => [sku, name, quantity]);
  return hash('sha256', JSON.stringify([goods, totalOf(contents)]), 'base64url').slice(0, 16);
}

/**
 * Credits the whole order. This is for a finished order without a parcel, which cannot be cancelled or stopped, when
 * the shop cancels or refunds it.
 */
export async function creditEverything(update: OrderUpdate, reason: string): Promise<void> {
  const { engine, draft } = update;
  const { lines, total } = draft.record.contents;
  if (total === 0) return;
  const credit = lines.flatMap(({ quantity }, line) => (quantity > 0 ? { line, quantity } : []));
  const edit = { reason, credit, shipping: 0, shipping_tax: 0, adjustment: 0 };
  await update.attempt(reason, () => engine.gates.command(draft, commands.edit, edit));
}
