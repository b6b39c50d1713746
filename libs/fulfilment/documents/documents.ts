import { Turns } from '#db';
import type { Engine, Resources } from '#engine';
import { is, MAIN_WAREHOUSE, type Order, Problem, toOrder } from '#orders';
import type { Brand } from '../brand/brand.ts';
import { type Brands, printedName } from '../brand/brands.ts';
import { type MailOutcome, renderMessage } from '../mail/mailer.ts';
import { type FulfilmentSettings, type Paper, paperIn } from '../settings.ts';
import type { WarehouseSettings } from '../warehouse.ts';
import { Batch, type BatchKind, keyOf, type Wanted } from './batch.ts';
import { type FileType, pdf, zpl } from './file-types.ts';
import { packingSlipFor } from './goods-lists.ts';
import { readPart, type ListSettings } from './parts.ts';
import type { Printers } from './printer.ts';
import { returnLabelFile } from './return-label.ts';
import { type OneShipment, oneShipment, shipmentIn, shipmentsDue } from './shipments.ts';
import { CANCELLED, NoDocument, Sources, UNREADABLE } from './sources.ts';
import { whyNotToPick } from './wave.ts';

/** `hook` is the hook from whose result the document is made. */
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

/** `stopped` are the numbers of the shipments whose state means an exception. */
interface Loaded {
  order: Order;
  stopped: number[];
}

/** How many of a batch's orders are loaded at once. They share one query. */
const ORDERS_AT_ONCE = 8;

/**
 * Orders' documents. Each is drawn when it is asked for. A `signal` cancels both the wait for a thread and the drawing.
 */
export class Documents {
  private readonly store: Engine['store'];
  private readonly sources: Sources;
  // A request loads its orders only once a thread is free, so waiting requests take no memory.
  private readonly singles: Turns;
  private readonly batches: Turns;

  /** @internal */
  constructor(
    { store, database, keyring }: Pick<Engine, 'store' | 'database' | 'keyring'>,
    private readonly printers: Printers,
    private readonly settings: Pick<FulfilmentSettings, 'paper'>,
    private readonly business: {
      warehouses: Pick<Resources<WarehouseSettings, never>, 'current' | 'find'>;
      shops: { current: ReadonlyMap<string, unknown> };
    },
    private readonly brands: Brands,
  ) {
    this.store = store;
    this.sources = new Sources(database, keyring);
    this.singles = new Turns(printers.single.atOnce);
    this.batches = new Turns(printers.batch.atOnce);
  }

  /** The documents that the order's hooks have made, for one shipment or for all. */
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
      const order = oneShipment((await this.load(orderId)).order, shipment);
      const file = await this.fileOf(order, name, signal);
      if (file instanceof NoDocument) throw new Problem('not_found', `The order has no ${name}: ${file.because}.`);
      return { order, file, type: typeOf(order, name) };
    }, signal);
  }

  /** Throws `not_found`, with the reason, when there is none. */
  renderReturnLabel(
    orderId: string,
    number: number,
    signal?: AbortSignal,
  ): Promise<{ order: Order; file: Buffer; type: FileType }> {
    return this.singles.take(async () => {
      const { order } = await this.load(orderId);
      const made = await returnLabelFile(this.sources, this.printers, order, number, signal);
      if (made instanceof NoDocument) throw new Problem('not_found', `The order has no return_label: ${made.because}.`);
      return { order, ...made };
    }, signal);
  }

  /**
   * One file for many shipments, in the sequence given and each only once. Throws a 422 that names every order that
   * lacks the document.
   */
  renderMany(kind: BatchKind, asked: Wanted[], signal?: AbortSignal): Promise<{ file: Buffer; type: FileType }> {
    const lowered = asked.map(({ order_id, number }) => ({ order_id: order_id.toLowerCase(), number }));
    const all = [...new Map(lowered.map((one) => [keyOf(one), one])).values()];
    const title = kind === 'wave' ? 'Wave list' : `${documentKinds[kind].title}s`;
    return this.batches.take(async () => {
      const batch = new Batch(kind);
      for (let first = 0; first < all.length; first += ORDERS_AT_ONCE) {
        signal?.throwIfAborted();
        const some = all.slice(first, first + ORDERS_AT_ONCE);
        const ids = [...new Set(some.map(({ order_id }) => order_id))];
        const loaded = await Promise.allSettled(ids.map((id) => this.load(id)));
        for (const wanted of some) {
          const one = loaded[ids.indexOf(wanted.order_id)] as PromiseSettledResult<Loaded>;
          batch.begin(wanted, one.status === 'fulfilled' ? one.value.order : undefined);
          if (one.status === 'rejected') batch.failed(one.reason);
          else await this.addTo(batch, one.value, wanted.number).catch((error) => batch.failed(error));
        }
      }
      const parts = batch.complete();
      if (Buffer.isBuffer(parts)) return { file: parts, type: zpl };
      const printed = await this.printers.batch.print({ title, paper: this.settings.paper, parts }, signal);
      if (Buffer.isBuffer(printed)) return { file: printed, type: pdf };
      for (const key of new Set(printed.unreadable)) batch.lacks(UNREADABLE.type, key);
      throw batch.refusal();
    }, signal);
  }

  /** A page for each of the warehouse's boxes, with the barcode that a packer scans to choose that box. */
  renderBoxCodes(warehouse: string, signal?: AbortSignal): Promise<Buffer> {
    return this.batches.take(async () => {
      const { boxes, address } = (await this.business.warehouses.find(warehouse)) ?? {};
      if (!boxes) throw Problem.notFound('warehouse');
      if (boxes.length === 0) throw new Problem('not_found', 'The warehouse has no boxes. Add them in its settings.');
      const parts = boxes.map(({ name, length_mm, width_mm, height_mm }) => {
        const summary = `${length_mm} × ${width_mm} × ${height_mm} mm`;
        return { list: { title: 'Box', summary, name, barcode: `BOX-${name}`, facts: [], tables: [], ticks: false } };
      });
      const paper = this.paperOf(warehouse, address?.country);
      return (await this.printers.batch.print({ title: 'Box codes', paper, parts }, signal)) as Buffer;
    }, signal);
  }

  private paperOf(warehouse: string, country: string | undefined): Paper {
    return warehouse === MAIN_WAREHOUSE ? this.settings.paper : paperIn(country);
  }

  /** The packing slip of a sample order, with a brand that need not be saved yet. */
  previewSlip(sample: Order, brand?: Brand, signal?: AbortSignal): Promise<Buffer> {
    return this.singles.take(async () => {
      const order = oneShipment(sample);
      const { warehouse, paper } = await this.listSettingsOf(order);
      const parts = [{ list: packingSlipFor(order, warehouse), brand }];
      return (await this.printers.single.print({ title: 'Sample packing slip', paper, parts }, signal)) as Buffer;
    }, signal);
  }

  private async addTo(batch: Batch, { order, stopped }: Loaded, only?: number): Promise<void> {
    const isWave = batch.kind === 'wave';
    const name = batch.kind === 'wave' ? 'pick_list' : batch.kind;
    if (only && only > order.shipments.length) return batch.lacks('document_no_shipment');
    const step = name === 'pick_list' ? 'picking' : 'packing';
    const numbers = only ? [only] : isWave ? order.shipments.map(({ number }) => number) : shipmentsDue(order, step);
    // A cancelled shipment's old pick list would have its goods picked with the others'.
    const due = numbers.filter((number) => !order.shipments[number - 1]?.cancelled);
    if (due.length === 0) return batch.lacks(CANCELLED.type);
    for (const one of due.map((number) => oneShipment(order, number))) {
      const reason = isWave && whyNotToPick(one, stopped.includes(one.shipment));
      if (reason) {
        batch.leaveOut(one, reason);
        continue;
      }
      const part = await readPart(this.sources, one, name, await this.listSettingsOf(one));
      if (part instanceof NoDocument) return batch.lacks(part.type);
      batch.add(one, part);
    }
  }

  private async listSettingsOf(order: OneShipment): Promise<ListSettings> {
    const { warehouses, shops } = this.business;
    const { warehouse: name } = shipmentIn(order);
    const { address, time_zone } = (await warehouses.find(name)) ?? {};
    return {
      warehouse: { address, time_zone, name: warehouses.current.size > 1 ? name : undefined },
      paper: this.paperOf(name, address?.country),
      shops: shops.current.size,
      brand: await this.brands.of(order),
    };
  }

  private async fileOf(order: OneShipment, name: DocumentName, signal?: AbortSignal): Promise<Buffer | NoDocument> {
    if (name === 'tracking_mail') {
      const source = await this.sources.read<MailOutcome>(order, documentKinds[name].hook);
      return source instanceof NoDocument ? source : renderMessage(source.message, await this.brands.of(order));
    }
    const part = await readPart(this.sources, order, name, await this.listSettingsOf(order));
    if (part instanceof NoDocument) return part;
    if ('zpl' in part) return Buffer.from(part.zpl, 'base64');
    if ('pdf' in part) return Buffer.from(part.pdf, 'base64');
    const title = `${documentKinds[name].title} ${printedName(order)}`;
    const printed = await this.printers.single.print({ title, paper: this.settings.paper, parts: [part] }, signal);
    return Buffer.isBuffer(printed) ? printed : UNREADABLE;
  }

  private async load(id: string): Promise<Loaded> {
    const { record } = await this.store.load(id);
    const stopped = record.progress.shipments.flatMap((one) => (is(one, 'exception') ? one.number : []));
    return { order: toOrder(record), stopped };
  }
}
