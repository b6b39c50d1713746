import { type Order, orderErrors, Problem } from '#orders';
import type { Part } from './draw.ts';
import type { Zpl } from './parts.ts';
import type { OneShipment } from './shipments.ts';
import type { NoDocument } from './sources.ts';
import { type NotToPick, Wave } from './wave.ts';

export const batchKinds = ['pick_list', 'packing_slip', 'shipping_label', 'commercial_invoice', 'wave'] as const;
export type BatchKind = (typeof batchKinds)[number];

/**
 * The limits of one PDF. `textBytes` is about 40,000 ordinary lines, and `fileBytes` about 1,000 of a carrier's labels.
 */
export const batchLimits = { orders: 1000, parcels: 5000, textBytes: 4 * 1024 * 1024, fileBytes: 64 * 1024 * 1024 };

/** One shipment, or without `number` those of the order that are due for the document. */
export interface Wanted {
  order_id: string;
  number?: number;
}

type Reason =
  NoDocument['type'] | NotToPick | 'document_damaged' | 'document_zpl' | 'no_such_order' | 'document_no_shipment';

export const keyOf = ({ order_id, number }: Wanted): string => `${order_id}/${number ?? ''}`;

/** The parts of one PDF as they are read, and the orders that lack theirs. */
export class Batch {
  private readonly errors = orderErrors();
  /** How errors name each order or shipment that was asked for, by its key. */
  private readonly named = new Map<string, { order: string; order_id: string; shipment?: number }>();
  private readonly parts: Part[] = [];
  private readonly zpl: Zpl[] = [];
  private readonly wave = new Wave();
  private readonly leftOut = new Map<string, Reason>();
  private readonly used = { parcels: 0, textBytes: 0, fileBytes: 0 };
  private key = '';

  constructor(readonly kind: BatchKind) {}

  /**
   * Starts on the next order or shipment, which the following calls refer to. `order` is absent if it could not be
   * read.
   */
  begin(wanted: Wanted, order?: Order): void {
    const { order_id, number } = wanted;
    const which = number && (number > 1 || order?.shipments.length !== 1) ? `/${number}` : '';
    this.key = keyOf(wanted);
    this.named.set(this.key, {
      order: (order?.reference ?? order_id) + which,
      order_id,
      ...(number && { shipment: number }),
    });
  }

  /** Throws `too_large` once the parts pass a limit. */
  add(order: OneShipment, part: Part | Zpl): void {
    const { used } = this;
    const label = 'label' in part ? part.label : undefined;
    used.parcels += label?.tracking_numbers.length ?? 0;
    used['pdf' in part || 'zpl' in part || label?.document.format === 'gif' ? 'fileBytes' : 'textBytes'] +=
      JSON.stringify('list' in part ? part.list : part).length;
    if ((['parcels', 'textBytes', 'fileBytes'] as const).some((what) => used[what] > batchLimits[what])) {
      const fitted = this.named.size - 1;
      const advice =
        fitted > 0 ? `Ask for the first ${fitted}, and then the rest` : "Ask for the first one's own documents";
      throw new Problem('too_large', `These orders are too large for one PDF. ${advice}.`);
    }
    if ('zpl' in part) this.zpl.push({ ...part, of: this.key });
    else if (!('list' in part)) this.parts.push({ ...part, of: this.key });
    else if (this.kind === 'wave') this.wave.add(order, part);
    else this.parts.push(part);
  }

  /** Leaves a shipment out of the wave. The wave list names it, with the reason. */
  leaveOut(order: OneShipment, reason: NotToPick): void {
    this.wave.leaveOut(order, reason);
    this.leftOut.set(this.key, reason);
  }

  lacks(type: Reason, key = this.key): void {
    this.errors.add('base', type, this.named.get(key));
  }

  /** Records that the order is missing or damaged. Any other error is not that order's fault, and is thrown again. */
  failed(error: unknown): void {
    const code = error instanceof Problem && error.code;
    if (code !== 'not_found' && code !== 'order_damaged') throw error;
    this.lacks(code === 'not_found' ? 'no_such_order' : 'document_damaged');
  }

  /** Names every order that lacks its part. */
  refusal(): Problem {
    return Problem.invalid(this.errors);
  }

  /**
   * Returns the parts to draw, or throws `refusal()` if any order lacks its part. ZPL labels come as a finished file.
   */
  complete(): Part[] | Buffer {
    // ZPL and PDF labels go to different printers, so they cannot share a file.
    for (const key of new Set(this.parts.length > 0 ? this.zpl.map(({ of }) => of) : []))
      this.lacks('document_zpl', key);
    if (this.wave.isEmpty) for (const [key, reason] of this.leftOut) this.lacks(reason, key);
    if (this.errors.size > 0) throw this.refusal();
    if (this.zpl.length > 0) return Buffer.concat(this.zpl.map(({ zpl }) => Buffer.from(zpl, 'base64')));
    return this.kind === 'wave' ? this.wave.parts() : this.parts;
  }
}
