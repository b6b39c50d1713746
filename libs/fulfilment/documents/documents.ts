import { Turns } from '#db';
import type { Engine } from '#engine';
import { type Order, Problem, toOrder } from '#orders';
import { type MailOutcome, renderMessage } from '../mail/mailer.ts';
import type { FulfilmentSettings } from '../settings.ts';
import { Batch, type BatchKind } from './batch.ts';
import { nameOf } from './goods-lists.ts';
import { readPart } from './parts.ts';
import type { Printers } from './printer.ts';
import { type OneShipment, oneShipment, shipmentsDue } from './shipments.ts';
import { CANCELLED, Lack, Sources } from './sources.ts';

const pdf = { mediaType: 'application/pdf', extension: 'pdf' };
export const zpl = { mediaType: 'application/zpl', extension: 'zpl' };

export type FileType = typeof pdf;

/** `hook` is the one from whose result it is made. */
export const documentKinds = {
  pick_list: { ...pdf, title: 'Pick list', hook: 'pick_list' },
  packing_slip: { ...pdf, title: 'Packing slip', hook: undefined },
  shipping_label: { ...pdf, title: 'Shipping label', hook: 'shipping_label' },
  commercial_invoice: { ...pdf, title: 'Commercial invoice', hook: 'shipping_label' },
  tracking_mail: { mediaType: 'message/rfc822', extension: 'eml', title: 'Tracking mail', hook: 'send_tracking_code' },
} as const;

export type DocumentName = keyof typeof documentKinds;
export const documentNames = Object.keys(documentKinds) as DocumentName[];

function typeOf({ label }: OneShipment, name: DocumentName): FileType {
  return name === 'shipping_label' && label?.format === 'zpl' ? zpl : documentKinds[name];
}

/** Of a batch. Their loads share a query. */
const ORDERS_AT_ONCE = 8;
const UNREADABLE = new Lack('document_unreadable', "the carrier's file cannot be read");

/** Orders' documents. Each is drawn when it is asked for. A signal ends the wait for a turn, and the drawing. */
export class Documents {
  private readonly store: Engine['store'];
  private readonly sources: Sources;
  // Those who wait for a thread hold nothing.
  private readonly singles: Turns;
  private readonly batches: Turns;

  constructor(
    { store, database, keyring }: Pick<Engine, 'store' | 'database' | 'keyring'>,
    private readonly printers: Printers,
    private readonly settings: Pick<FulfilmentSettings, 'paper' | 'warehouse'>,
  ) {
    this.store = store;
    this.sources = new Sources(database, keyring);
    this.singles = new Turns(printers.single.atOnce);
    this.batches = new Turns(printers.batch.atOnce);
  }

  /** Those that its hooks have made, for one shipment or for all. */
  async list(
    orderId: string,
    only?: number,
  ): Promise<{ order: Order; made: { name: DocumentName; shipment: number; type: FileType }[] }> {
    const order = toOrder((await this.store.inspect(orderId)).record);
    const made = [];
    for (const shipment of only ? [only] : order.shipments.map(({ number }) => number)) {
      const one = oneShipment(order, shipment);
      for (const name of documentNames) {
        const { hook } = documentKinds[name];
        const field = name === 'commercial_invoice' ? 'invoice' : undefined;
        if (hook && (await this.sources.find(one, hook, field))) made.push({ name, shipment, type: typeOf(one, name) });
      }
    }
    return { order, made };
  }

  /** Throws `not_found`, with the reason, when there is none. */
  render(
    orderId: string,
    name: DocumentName,
    shipment?: number,
    signal?: AbortSignal,
  ): Promise<{ order: OneShipment; file: Buffer; type: FileType }> {
    return this.singles.take(async () => {
      const order = oneShipment(await this.load(orderId), shipment);
      const file = await this.fileOf(order, name, signal);
      if (file instanceof Lack) throw new Problem('not_found', `The order has no ${name}: ${file.because}.`);
      return { order, file, type: typeOf(order, name) };
    }, signal);
  }

  /** One file, in the sequence given, with each order once. Throws a 422 that names those that lack the document. */
  renderMany(kind: BatchKind, orderIds: string[], signal?: AbortSignal): Promise<{ file: Buffer; type: FileType }> {
    const ids = [...new Set(orderIds.map((id) => id.toLowerCase()))];
    const title = kind === 'wave' ? 'Wave list' : `${documentKinds[kind].title}s`;
    return this.batches.take(async () => {
      const batch = new Batch(kind);
      for (let first = 0; first < ids.length; first += ORDERS_AT_ONCE) {
        signal?.throwIfAborted();
        const some = ids.slice(first, first + ORDERS_AT_ONCE);
        const loaded = await Promise.allSettled(some.map((id) => this.load(id)));
        for (const [index, one] of loaded.entries()) {
          const refuse = (error: unknown): void => batch.failed(String(some[index]), error);
          if (one.status === 'rejected') refuse(one.reason);
          else await this.addTo(batch, one.value).catch(refuse);
        }
      }
      const parts = batch.complete();
      if (Buffer.isBuffer(parts)) return { file: parts, type: zpl };
      const printed = await this.printers.batch.print({ title, paper: this.settings.paper, parts }, signal);
      if (Buffer.isBuffer(printed)) return { file: printed, type: pdf };
      for (const id of new Set(printed.unreadable)) batch.lacks(id, UNREADABLE.type);
      throw batch.refusal();
    }, signal);
  }

  private async addTo(batch: Batch, order: Order): Promise<void> {
    const name = batch.kind === 'wave' ? 'pick_list' : batch.kind;
    const due = shipmentsDue(order, name === 'pick_list' ? 'picking' : 'packing');
    batch.begin(order);
    // Its old pick list would have its goods picked with the others'.
    if (due.length === 0) return batch.lacks(order.id, CANCELLED.type);
    for (const number of due) {
      const part = await readPart(this.sources, oneShipment(order, number), name, this.settings.warehouse);
      if (part instanceof Lack) return batch.lacks(order.id, part.type);
      batch.add(part);
    }
  }

  private async fileOf(order: OneShipment, name: DocumentName, signal?: AbortSignal): Promise<Buffer | Lack> {
    if (name === 'tracking_mail') {
      const source = await this.sources.read<MailOutcome>(order, documentKinds[name].hook);
      return source instanceof Lack ? source : renderMessage(source.message);
    }
    const part = await readPart(this.sources, order, name, this.settings.warehouse);
    if (part instanceof Lack) return part;
    if ('zpl' in part) return Buffer.from(part.zpl, 'base64');
    if ('pdf' in part) return Buffer.from(part.pdf, 'base64');
    const title = `${documentKinds[name].title} ${nameOf(order)}`;
    const printed = await this.printers.single.print({ title, paper: this.settings.paper, parts: [part] }, signal);
    return Buffer.isBuffer(printed) ? printed : UNREADABLE;
  }

  private async load(id: string): Promise<Order> {
    return toOrder((await this.store.load(id)).record);
  }
}
