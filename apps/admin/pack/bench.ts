import { subjectName } from '../order/action.ts';
import { isBarcodeOf } from '../orders/scanned.ts';
import { printFile } from '../ui/print-file.ts';
import { BenchStore, type Progress } from './bench-state.ts';
import { boxFor, type Item, itemFor, partEntry, readWeights } from './counting.ts';
import { findShipment } from './finding.ts';
import { complete, confirmNewLabel, GOODS_CHANGED, keepOnPile, labelParcel } from './finishing.ts';
import { type Job, jobFor, keyOf, type Station } from './job.ts';
import { sound } from './sound.ts';

/** One packing bench: what each scan and tap does. */
export class Bench extends BenchStore {
  /** Takes up a change to the warehouse's boxes. */
  update(station: Station): void {
    this.server = station;
  }

  scan(code: string): void {
    this.inTurn(() => this.read(code));
  }

  /** Handles Enter in the weight field, where a scanner may have typed too. `before` is its text when focused. */
  enter(before: string): void {
    const text = this.state.weight.trim();
    this.set({ weight: before });
    this.inTurn(async () => {
      const { job } = this.state;
      if (!job) return text ? this.read(text) : undefined;
      const isKnown = (code: string): boolean =>
        !!itemFor(job.items, code) || !!boxFor(this.server.warehouse.boxes, code) || this.isOwnBarcode(job, code);
      const { weight, code } = partEntry(text, isKnown);
      if (weight || !code) this.set({ weight });
      return code ? this.read(code) : complete(this, job);
    });
  }

  /** Opens a shipment that was chosen on screen. Unlike a second scan, choosing it again does not finish it. */
  take(code: string): void {
    this.inTurn(() => {
      const { job } = this.state;
      if (!job?.items.some(({ counted }) => counted > 0)) return this.open(code);
      if (keyOf(job) !== code) throw new Error(`Finish ${subjectName(job)} first, or put it aside.`);
      return undefined;
    });
  }

  /** Restores saved progress. The count is kept only if the shipment still has the same goods. */
  resume({ key, items, weight, box }: Progress): void {
    this.inTurn(async () => {
      await this.open(key);
      const job = this.state.job as Job;
      if (job.stage !== 'count') return;
      const goodsOf = (all: Progress['items']): string => all.map(({ line, quantity }) => `${line}:${quantity}`).join();
      if (goodsOf(items) !== goodsOf(job.items)) throw new Error(GOODS_CHANGED);
      this.set({ job: { ...job, items: job.items.map((item, index) => ({ ...item, ...items[index] })) }, weight, box });
    });
  }

  /** A tap on a line. `by` may be negative. */
  count(line: number, by: number | 'all'): void {
    this.onJob((job) => {
      const item = job.items.find((one) => one.line === line);
      if (item) this.add(job, item, by === 'all' ? item.quantity - item.counted : by);
    });
  }

  weigh(weight: string): void {
    this.set({ weight });
  }

  pickBox(box: string | undefined): void {
    this.set({ box });
  }

  printWaiting(file: File): void {
    printFile(file);
    this.set({ unprinted: this.state.unprinted?.filter((one) => one !== file) });
  }

  dismiss(): void {
    this.set({ earlier: [] });
  }

  /** Goes on after the step was taken through its form. */
  carryOn(): void {
    this.onJob(async ({ order, shipment }) =>
      labelParcel(this, await this.server.client.orders.get(order.id), shipment.number),
    );
  }

  finish({ backorder = false } = {}): void {
    this.onJob((job) => complete(this, job, backorder));
  }

  /** Confirms the new label by a tap, in place of scanning it. */
  acceptLabel(): void {
    this.onJob((job) => confirmNewLabel(this, job, job.shipment.label?.tracking_number));
  }

  putAside(): void {
    this.inTurn(() => this.begin(undefined));
  }

  private async read(code: string): Promise<void> {
    const { job } = this.state;
    const box = boxFor(this.server.warehouse.boxes, code);
    const item = job?.stage === 'count' ? itemFor(job.items, code) : undefined;
    if (job && item) return this.add(job, item, 1);
    if (box && job?.stage !== 'count')
      throw new Error('That is a box. Scan the pick list of a shipment to pack first.');
    if (!job) return this.open(code);
    if (box) {
      this.pickBox(box.name);
      return this.accept(`Box: ${box.name}`);
    }
    if (job.voided.some((number) => isBarcodeOf(code, number)))
      throw new Error('That is the old label, which is void. Put the new one over it.');
    const proof = job.shipment.label?.tracking_numbers.find((number) => isBarcodeOf(code, number));
    if (job.needsNewLabel && proof) return confirmNewLabel(this, job, proof);
    if (this.isOwnBarcode(job, code)) return complete(this, job);
    if (job.stage === 'count' && readWeights(code)) {
      this.set({ weight: code });
      return complete(this, job);
    }
    const isStuck = isBlocked(job) && job.items.every(({ counted }) => counted === 0);
    if (job.stage !== 'count' || isStuck) return this.open(code);
    const hint = readWeights(code, { typed: true }) ? ' A weight needs a space and its unit, as in 850 g or 2 lb.' : '';
    throw new Error(`“${code}” does not belong in this parcel.${hint}`);
  }

  private isOwnBarcode(job: Job, code: string): boolean {
    return (
      [job.order.reference, this.openedBy].includes(code) || [job.order.id, keyOf(job)].includes(code.toLowerCase())
    );
  }

  private async open(code: string): Promise<void> {
    const { order, number } = await findShipment(this.server, code);
    const job = await jobFor(this.server, order, number);
    this.begin(job);
    this.openedBy = code;
    if (job.stage === 'packed') keepOnPile(this, order, number);
    if (job.stage === 'packed') this.onPacked();
    if (isBlocked(job) || job.needsNewLabel) sound('danger');
  }

  private add(job: Job, item: Item, by: number): void {
    const counted = Math.max(0, item.counted + by);
    if (counted > item.quantity) throw new Error(`One too many of ${item.name}: this parcel takes ${item.quantity}.`);
    const items = job.items.map((one) => (one === item ? { ...one, counted } : one));
    this.set({ job: { ...job, items }, isShort: false });
    this.accept(`${item.name}, ${counted} of ${item.quantity}`);
  }
}

const isBlocked = ({ step, keptBack }: Job): boolean => step.obstacles.length + keptBack.length > 0;
