import { type Database, findLastResult, findSignedEvents, listOrderHooks, type Sql, type StoredHook } from '#db';
import { damaged, type Keyring, authenticEvent } from '#engine';
import { type BuiltInHook, type Order, RETURN_HOOKS, shipmentOf } from '#orders';
import type { CarrierLabel } from '../carriers/carrier.ts';
import { isLive, type OneShipment, shipmentIn } from './shipments.ts';

/** The fields that a hook's result must have to be printed. A hook that a team replaced may lack them. */
const NEEDS = {
  pick_list: ['reference', 'lines'],
  shipping_label: ['tracking_numbers', 'document'],
  send_tracking_code: ['sent', 'message'],
} satisfies Partial<Record<BuiltInHook, string[]>>;

export type SourceHook = keyof typeof NEEDS;

/** Why there is no document: the error type that a batch gives, and the words for one order. */
export class NoDocument {
  constructor(
    readonly type: `document_${'not_due' | 'pending' | 'failed' | 'none' | 'erased' | 'cancelled' | 'unreadable' | 'held' | 'external'}`,
    readonly because: string,
  ) {}
}

export const ERASED = new NoDocument('document_erased', "it was erased with the order's personal data");
export const UNREADABLE = new NoDocument('document_unreadable', "the carrier's file cannot be read");
export const CANCELLED = new NoDocument('document_cancelled', 'the shipment is cancelled');

/** Why a shipment has no pick list or label, even one that was made before the order was held or the shipment moved. */
function whyWithheld(order: OneShipment, hook: SourceHook): NoDocument | undefined {
  const { external, shipped_at, finished } = shipmentIn(order);
  if (external && hook !== 'send_tracking_code')
    return new NoDocument('document_external', 'a supplier sends its goods');
  const isHeld = hook === 'pick_list' && order.held && !shipped_at && !finished;
  return isHeld ? new NoDocument('document_held', 'it is on hold. Release the hold first') : undefined;
}

/** The results of hooks, which documents are made from. */
export class Sources {
  private readonly sql: Sql;

  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
  ) {
    this.sql = database.pool;
  }

  /**
   * The `seq` of the event that holds the hook's result, without reading the result. With `field`, the result must have
   * that field too.
   */
  async find(order: OneShipment, hook: SourceHook, field?: string): Promise<number | undefined> {
    const query = { hook, shipment: order.shipment, needs: NEEDS[hook].concat(field ?? []) };
    if (hook === 'send_tracking_code') return findLastResult(this.sql, order.id, query);
    if (whyWithheld(order, hook)) return undefined;
    // A cancelled shipment's goods have gone to another shipment, or off the order.
    if (order.shipments.length > 1 && !isLive(order)) return undefined;
    if (hook === 'pick_list') {
      // Only the hook's latest run counts. An earlier one lists other goods.
      const [seq, last] = [await findLastResult(this.sql, order.id, query), await this.lastRun(order, hook)];
      return last?.status === 'succeeded' && last.outcome_seq === seq ? seq : undefined;
    }
    // A voided label must never reach a parcel.
    if (!order.label) return undefined;
    return findLastResult(this.sql, order.id, { ...query, holds: { tracking_number: order.label.tracking_number } });
  }

  /** Throws `order_damaged` for a result that is not as it was signed. */
  async read<Result>(order: OneShipment, hook: SourceHook): Promise<Result | NoDocument> {
    if (order.erased) return ERASED;
    return (await this.resultAt<Result>(order, await this.find(order, hook))) ?? this.whyNone(order, hook);
  }

  async readReturnLabel(order: Order, number: number): Promise<CarrierLabel | NoDocument> {
    const { state, label } = order.returns[number - 1] ?? {};
    if (order.erased) return ERASED;
    if (!state) return new NoDocument('document_none', `it has no return ${number}`);
    if (label === undefined) return new NoDocument('document_none', `none was asked for with return ${number}`);
    if (state === 'cancelled') return new NoDocument('document_cancelled', `return ${number} is cancelled`);
    const hook = RETURN_HOOKS.make;
    if (!label) return new NoDocument('document_pending', `the hook ${hook} has not made it. See the order's hooks`);
    const query = { hook, shipment: 1, needs: NEEDS.shipping_label, holds: { tracking_number: label.tracking_number } };
    const result = await this.resultAt<CarrierLabel>(order, await findLastResult(this.sql, order.id, query));
    return result ?? new NoDocument('document_none', `the hook ${hook} made nothing to print`);
  }

  private async resultAt<Result>(order: Order, seq: number | undefined): Promise<Result | NoDocument | undefined> {
    const [outcome] = seq ? await findSignedEvents(this.sql, [{ order_id: order.id, seq }]) : [];
    if (!outcome) return undefined;
    if (outcome.personal === null) return ERASED;
    const event = authenticEvent(this.keyring, outcome, false);
    if (event) return event.data.result as Result;
    await this.database.damaged.add([order.id]);
    throw damaged();
  }

  private async whyNone(order: OneShipment, hook: SourceHook): Promise<NoDocument> {
    if (order.shipments.length > 1 && !isLive(order)) return CANCELLED;
    const withheld = whyWithheld(order, hook);
    if (withheld) return withheld;
    const { status } = (await this.lastRun(order, hook)) ?? {};
    if (!status) return new NoDocument('document_not_due', `the hook ${hook} has not been queued`);
    if (status === 'dead')
      return new NoDocument('document_failed', `the hook ${hook} gave up. Read its error, and retry it`);
    if (status === 'skipped') return new NoDocument('document_none', `the hook ${hook} was skipped`);
    if (status !== 'succeeded')
      return new NoDocument('document_pending', `the hook ${hook} has not finished. Ask again shortly`);
    const isVoid = hook === 'shipping_label' && !order.label;
    return new NoDocument('document_none', isVoid ? 'its label is void' : `the hook ${hook} made nothing to print`);
  }

  private async lastRun({ id, shipment, shipments }: OneShipment, hook: SourceHook): Promise<StoredHook | undefined> {
    const limit = shipments.length > 1 ? undefined : 1;
    const runs = await listOrderHooks(this.sql, { order_id: id, hook, newestFirst: true, limit });
    return runs.find(({ input }) => shipmentOf({ hook, input }) === shipment);
  }
}
