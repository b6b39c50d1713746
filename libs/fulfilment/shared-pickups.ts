import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { claimPickup, findPickupConfirmation, type PickupKey, settlePickup, type Sql } from '#db';
import { MAIN_WAREHOUSE } from '#orders';
import type { WarehouseSettings } from './warehouse.ts';

/** A worker that dies while booking holds the others up this long. If it had booked, UPS repeats its confirmation. */
const CLAIM_MS = 30_000;
const LOOK_AGAIN_MS = 100;

/**
 * A warehouse's key for pickups. It includes the address, because a warehouse that moves needs a new pickup. It leaves
 * out the name of `main`, so that pickups that an earlier release booked are still found.
 */
function placeOf({ name, address: { line1, line2, city, postal_code, country } }: WarehouseSettings): string {
  const place = [line1, line2, city, postal_code, country, ...(name === MAIN_WAREHOUSE ? [] : [name])];
  return createHash('sha256').update(JSON.stringify(place)).digest('base64url');
}

/** One pickup for each warehouse and day, whichever order and worker gets there first. */
export class SharedPickups {
  /** The latest pickup for each carrier and warehouse. */
  private readonly latest = new Map<string, { date: string; confirmation: string }>();

  constructor(private readonly sql: Sql) {}

  /** The day's confirmation number. `book` is called only if nobody has one or is getting one. */
  async join(
    { carrier, date, warehouse }: { carrier: string; date: string; warehouse: WarehouseSettings },
    book: () => Promise<string>,
    signal: AbortSignal,
  ): Promise<string> {
    const key = { carrier, date, warehouse: placeOf(warehouse) };
    const cachedAs = `${carrier} ${key.warehouse}`;
    const latest = this.latest.get(cachedAs);
    if (latest?.date === date) return latest.confirmation;
    for (;;) {
      const confirmation = (await findPickupConfirmation(this.sql, key)) ?? (await this.bookIfFirst(key, book));
      if (confirmation !== undefined) {
        this.latest.set(cachedAs, { date, confirmation });
        return confirmation;
      }
      await sleep(LOOK_AGAIN_MS, undefined, { signal });
    }
  }

  private async bookIfFirst(key: PickupKey, book: () => Promise<string>): Promise<string | undefined> {
    if (!(await claimPickup(this.sql, key, CLAIM_MS))) return undefined;
    let confirmation: string | undefined;
    try {
      return (confirmation = await book());
    } finally {
      await settlePickup(this.sql, key, confirmation);
    }
  }
}
