import { readEvents } from '#db';
import { toEntry } from '#engine';
import { caseless, changedTags, effectOnTags, limits, type TagChange, tagElsewhere } from '#orders';
import type { Snapshot } from '../order/shop-order.ts';
import type { OrderUpdate } from './order-update.ts';

/**
 * Adds and removes the tags that the shop has added and removed. A tag added in Waybill stays, and one removed in
 * Waybill stays removed.
 */
export async function syncTags(update: OrderUpdate, { contents: { tags: theirs = [] } }: Snapshot): Promise<void> {
  const { draft, facts, past } = update;
  const { contents, progress } = draft.record;
  const before = past.deliveries.findLast(({ shop_tags }) => shop_tags)?.shop_tags ?? past.placedTags.shop;
  const [added, gone] = [changedTags(theirs, { remove: before }), changedTags(before, { remove: theirs })];
  if (added.length + gone.length > 0) facts.shop_tags = theirs;

  const remove = gone.length > 0 ? changedTags(gone, { remove: await addedHere(update) }) : [];
  // Earlier releases kept the shop's tags only in `metadata`, so those that nobody has removed are added too.
  const wanted = theirs.filter((tag) => added.includes(tag) || !progress.decided?.includes(`tag:${caseless(tag)}`));
  const kept = changedTags(contents.tags ?? [], { remove });
  tagElsewhere(draft, { add: effectOnTags(kept, { add: wanted }).add.slice(0, limits.tags - kept.length), remove });
}

async function addedHere({ engine, draft, past }: OrderUpdate): Promise<string[]> {
  const tags = [...past.placedTags.own];
  for await (const event of readEvents(engine.database.pool, draft.id, { prefix: 'order.tagged' })) {
    const { add = [], elsewhere } = toEntry(event).data as TagChange & { elsewhere?: true };
    if (!elsewhere) tags.push(...add);
  }
  return tags;
}
