import { hash } from 'node:crypto';
import { type Importable, namesOf } from '#shops';
import { shortKey } from '../short-key.ts';

/** Gives every order of one file a name to be recognised by, and finds names that the file uses twice. */
export class Naming {
  private readonly firstRows = new Map<string, number>();
  private readonly digests: string[] = [];
  private readonly twins = new Map<string, number>();

  /** In a table, rows with one reference are one order. Only JSON can list the very same order twice. */
  constructor(private readonly mayRepeat: boolean) {}

  /** An order without a reference or an id is named by its contents, and by how many like it came before. */
  name(order: Importable, prefix = ''): Importable {
    if (order.shop_id !== undefined) return order;
    if (order.waybill_id !== undefined) return { ...order, shop_id: `waybill:${order.waybill_id}` };
    if (order.contents.reference !== null) return order;
    const digest = digestOf([prefix, order.contents, order.history.created_at]);
    const count = (this.twins.get(digest) ?? 0) + 1;
    this.twins.set(digest, count);
    return { ...order, shop_id: `file:${digest}-${count}` };
  }

  /**
   * Finds an earlier row with the same id or reference, and says whether it is the very same order. With `shop`, only
   * the id is compared if the order has one, because a shop may use a number twice.
   */
  earlierUse(
    order: Importable,
    row: number,
    shop?: string,
  ): { row: number; kind: string; identical: boolean } | undefined {
    const digest = this.mayRepeat ? shortKey(JSON.stringify([order.contents, order.history])) : undefined;
    const names = namesOf(order)
      .slice(0, shop ? 1 : 2)
      .map(({ kind, name }) => ({ kind, key: shortKey(`${kind[0]}${shop ?? ''} ${name}`) }));
    for (const { kind, key } of names) {
      const first = this.firstRows.get(key);
      if (first !== undefined) return { row: first, kind, identical: this.mayRepeat && this.digests[first] === digest };
    }
    for (const { key } of names) this.firstRows.set(key, row);
    if (digest !== undefined) this.digests[row] = digest;
    return undefined;
  }
}

function digestOf(value: unknown): string {
  return hash('sha256', JSON.stringify(value), 'base64url').slice(0, 22);
}
