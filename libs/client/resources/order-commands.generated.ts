// Made by `npm run generate`, from the declarations of the server. Do not edit it.

import { type Connection, type DryRunOptions, path } from '../connection.ts';
import type {
  CommentInput,
  ConfirmLabelInput,
  HoldInput,
  MoveShipmentInput,
  NewPayment,
  NewRefund,
  NewReturn,
  Order,
  OrderEdit,
  OrderPatch,
  ReleaseHoldInput,
  Reshipment,
  ReturnCancellation,
  ReturnReceipt,
  SettleReturnInput,
  Split,
  TagInput,
} from '../wire.ts';

export interface OrderCommands {
  /**
   * Change an order's customer, addresses, note, shipping method, priority or metadata. A merge patch (RFC 7396).
   * From `assembled` on, a new address passes the gate and gets a new label.
   */
  amend(id: string, patch: OrderPatch, options?: DryRunOptions): Promise<Order>;
  /**
   * Split goods off into a new shipment. Only before they are assembled. Neither shipment may be empty, and no price
   * changes.
   */
  split(id: string, split: Split, options?: DryRunOptions): Promise<Order>;
  /**
   * Send a shipment again. For a shipment that was lost or sent back, or must be packed again. The shipment is
   * cancelled, and its goods that are still owed become a new shipment. No price changes.
   */
  reship(id: string, shipment: number, reshipment: Reshipment, options?: DryRunOptions): Promise<Order>;
  /**
   * Record a payment. An overpayment is recorded too. The order stays in its state. The same reference and amount
   * again changes nothing.
   */
  recordPayment(id: string, payment: NewPayment, options?: DryRunOptions): Promise<Order>;
  /**
   * Record a refund. A refund cannot exceed what was paid. It does not lower the total. To lower the total too, send
   * an edit that includes the refund.
   */
  recordRefund(id: string, refund: NewRefund, options?: DryRunOptions): Promise<Order>;
  /**
   * Change an order's goods and amounts. All in one write, with a payment or a refund. A dry run shows the new total
   * and balance.
   */
  edit(id: string, edit: OrderEdit, options?: DryRunOptions): Promise<Order>;
  /** Announce a return of goods that have shipped. A return moves no money. */
  requestReturn(id: string, request: NewReturn, options?: DryRunOptions): Promise<Order>;
  /** Record what came back. More or fewer units may come back than were announced. */
  receiveReturn(id: string, number: number, receipt?: ReturnReceipt, options?: DryRunOptions): Promise<Order>;
  /** Give up a return, which frees its goods. Its label is voided. */
  cancelReturn(id: string, number: number, cancellation?: ReturnCancellation, options?: DryRunOptions): Promise<Order>;
  /**
   * Credit and refund what came back, once. It is an edit that is tied to the return. A dry run shows the return's
   * `amount_credited` and the new balance.
   */
  settleReturn(id: string, number: number, input?: SettleReturnInput, options?: DryRunOptions): Promise<Order>;
  /** Confirm that the new label is on the box. A shipment whose label was replaced needs attention until then. */
  confirmLabel(id: string, shipment: number, input?: ConfirmLabelInput, options?: DryRunOptions): Promise<Order>;
  /**
   * Move a shipment to another warehouse. Only before it is assembled. It gets a new pick list there, and no rule or
   * shop moves it again.
   */
  moveShipment(id: string, shipment: number, input: MoveShipmentInput, options?: DryRunOptions): Promise<Order>;
  /**
   * Leave a remark for colleagues. It is the event `order.commented`, in any state. It never reaches the customer,
   * and goes with erasure.
   */
  comment(id: string, input: CommentInput, options?: DryRunOptions): Promise<Order>;
  /** Add and remove tags. Letter case does not count. A request that changes no tag writes nothing. */
  tag(id: string, input: TagInput, options?: DryRunOptions): Promise<Order>;
  /**
   * Keep an order's goods from leaving. A held order can still be paid, split, edited and cancelled. None of its
   * shipments is picked, packed or shipped.
   */
  hold(id: string, input: HoldInput, options?: DryRunOptions): Promise<Order>;
  /** Release one hold. The goods go on once no other hold is left. */
  releaseHold(id: string, number: number, input?: ReleaseHoldInput, options?: DryRunOptions): Promise<Order>;
}

export function orderCommands(connection: Connection): OrderCommands {
  return {
    amend: (id, ...rest) => connection.command('PATCH', path`orders/${id}`, ...rest),
    split: (id, ...rest) => connection.command('POST', path`orders/${id}/shipments`, ...rest),
    reship: (id, shipment, ...rest) =>
      connection.command('POST', path`orders/${id}/shipments/${String(shipment)}/reship`, ...rest),
    recordPayment: (id, ...rest) => connection.command('POST', path`orders/${id}/payments`, ...rest),
    recordRefund: (id, ...rest) => connection.command('POST', path`orders/${id}/refunds`, ...rest),
    edit: (id, ...rest) => connection.command('POST', path`orders/${id}/edits`, ...rest),
    requestReturn: (id, ...rest) => connection.command('POST', path`orders/${id}/returns`, ...rest),
    receiveReturn: (id, number, ...rest) =>
      connection.command('POST', path`orders/${id}/returns/${String(number)}/receive`, ...rest),
    cancelReturn: (id, number, ...rest) =>
      connection.command('POST', path`orders/${id}/returns/${String(number)}/cancel`, ...rest),
    settleReturn: (id, number, ...rest) =>
      connection.command('POST', path`orders/${id}/returns/${String(number)}/settle`, ...rest),
    confirmLabel: (id, shipment, ...rest) =>
      connection.command('POST', path`orders/${id}/shipments/${String(shipment)}/confirm_label`, ...rest),
    moveShipment: (id, shipment, ...rest) =>
      connection.command('POST', path`orders/${id}/shipments/${String(shipment)}/move`, ...rest),
    comment: (id, ...rest) => connection.command('POST', path`orders/${id}/comments`, ...rest),
    tag: (id, ...rest) => connection.command('POST', path`orders/${id}/tags`, ...rest),
    hold: (id, ...rest) => connection.command('POST', path`orders/${id}/holds`, ...rest),
    releaseHold: (id, number, ...rest) =>
      connection.command('POST', path`orders/${id}/holds/${String(number)}/release`, ...rest),
  };
}
