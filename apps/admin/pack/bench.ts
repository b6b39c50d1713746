import { type JsonObject, type Order, ProblemError } from '#client';
import { means } from '../diagram/shape.ts';
import { forPeople, humanize } from '../format/words.ts';
import { numberOf, subjectName } from '../order/action.ts';
import { hasOwnLabel } from '../order/keep-back.ts';
import { isBarcodeOf } from '../orders/scanned.ts';
import { printFile } from '../ui/print-file.ts';
import { saveFile } from '../ui/save-file.ts';
import { boxFor, isComplete, type Item, itemFor, partEntry, readWeights } from './counting.ts';
import { Ambiguous, type Choice, findShipment } from './finding.ts';
import {
  checkIsOurs,
  type Job,
  jobFor,
  keyOf,
  NotForPacking,
  type Station,
  takes,
  unweighed,
  workflowOf,
} from './job.ts';
import { sound } from './sound.ts';
import { asksToPrint, storedPrintouts, updatePacked } from './stored.ts';

export interface BenchState {
  job?: Job;
  /** What is typed into the field for the weight. */
  weight: string;
  /** The box that was picked or scanned. Without one, the server takes the usual. */
  box?: string;
  /** It was finished short, and a backorder is on offer. */
  isShort?: boolean;
  /** Its gates refused it, so the step's whole form is on offer. */
  wasRefused?: boolean;
  /** Its new label was printed here, and has yet to be confirmed. */
  isReprinted?: boolean;
  /** The answer to the last scan or tap. */
  verdict?: { tone: 'success' | 'danger'; messages: string[] };
  /** Refusals that later scans have taken off the screen, until they are dismissed. */
  earlier: string[];
  /** The browser has one print dialog at a time, so these papers wait for a tap. */
  unprinted?: File[];
  /** What the last scan may have meant. */
  choices?: Choice[];
  busy?: boolean;
}

/** How long a bench waits for the carrier's label. */
export const LABEL_SECONDS = 20;

const GOODS_CHANGED = 'Its goods changed while you packed. Empty the parcel, and scan each item again.';
const MOST_EARLIER = 5;

/** What was done for the open shipment, which holds nothing personal. */
export interface Progress extends Pick<BenchState, 'weight' | 'box'> {
  key: string;
  items: Pick<Item, 'line' | 'quantity' | 'counted'>[];
}

export function progressOf({ job, weight, box }: BenchState): Progress | undefined {
  if (job?.stage !== 'count') return undefined;
  return {
    key: keyOf(job),
    weight,
    box,
    items: job.items.map(({ line, quantity, counted }) => ({ line, quantity, counted })),
  };
}

/** One packing bench. A scanner is faster than the server, so scans and taps take their turns. */
export class Bench {
  state: BenchState = { weight: '', earlier: [] };
  private turn = Promise.resolve();
  /** The barcode or number that opened the job. */
  private openedBy?: string;

  constructor(
    private server: Station,
    private readonly show: (state: BenchState) => void,
    private readonly onPacked: () => void,
  ) {}

  /** Takes up a change to the warehouse's boxes. */
  update(station: Station): void {
    this.server = station;
  }

  scan(code: string): void {
    this.inTurn(() => this.read(code));
  }

  /** Enter in the weight's field, which a scanner presses too. `before` is what the field held when it got the cursor. */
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
      return code ? this.read(code) : this.complete(job);
    });
  }

  /** Opens a shipment that was chosen on screen, which unlike its scan never finishes it. */
  take(code: string): void {
    this.inTurn(() => {
      const { job } = this.state;
      if (!job?.items.some(({ counted }) => counted > 0)) return this.open(code);
      if (keyOf(job) !== code) throw new Error(`Finish ${subjectName(job)} first, or put it aside.`);
      return undefined;
    });
  }

  /** Goes on where the page was left. The count stands only while the shipment has the same goods to pack. */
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
      this.label(await this.server.client.orders.get(order.id), shipment.number),
    );
  }

  finish({ backorder = false } = {}): void {
    this.onJob((job) => this.complete(job, backorder));
  }

  /** The packer's word for the label that was printed, in place of its scan. */
  confirmLabel(): void {
    this.onJob((job) => this.confirm(job, job.shipment.label?.tracking_number));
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
    if (job.needsNewLabel && proof) return this.confirm(job, proof);
    if (this.isOwnBarcode(job, code)) return this.complete(job);
    if (job.stage === 'count' && readWeights(code)) {
      this.set({ weight: code });
      return this.complete(job);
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

  private keepOnPile(order: Order, number: number): void {
    updatePacked(this.server.warehouse.name, { add: [`${order.id}/${number}`] });
  }

  private async open(code: string): Promise<void> {
    const { order, number } = await findShipment(this.server, code);
    const job = await jobFor(this.server, order, number);
    this.begin(job);
    this.openedBy = code;
    if (job.stage === 'packed') this.keepOnPile(order, number);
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

  private async complete(job: Job, backorder = false): Promise<void> {
    const { order, shipment, step, items } = job;
    if (job.stage !== 'count') return this.label(await this.server.client.orders.get(order.id), shipment.number);
    if (job.keptBack.length > 0) checkMayPack(await this.reread(job));
    if (!isComplete(items)) {
      if (items.every(({ counted }) => counted === 0)) throw new Error('Nothing is packed yet. Scan or tap each item.');
      if (!takes(step, 'backorder')) throw new Error('Some items are missing, and this workflow takes no backorder.');
      if (!backorder) {
        sound('danger');
        return this.set({ isShort: true });
      }
    }

    const { weight, box } = this.state;
    const grams = weight.trim() ? readWeights(weight, { typed: true }) : [];
    if (!grams) throw new Error(`“${weight}” is no weight. Write 850 g or 1.2 kg, with + between parcels.`);
    const data: JsonObject = {};
    if (takes(step, 'picked')) data.picked = items.map(({ line, counted }) => ({ line, quantity: counted }));
    const parcels = grams.length > 0 ? grams.map((weight_grams) => ({ weight_grams })) : box ? [{}] : [];
    if (takes(step, 'parcels') && parcels.length > 0)
      data.parcels = parcels.map((one) => ({ ...one, ...(box && { box }) }));
    if (!isComplete(items)) data.backorder = true;
    const assembled = await this.send(job, data).catch((error: Error) => this.recover(job, error));
    await this.label(assembled, shipment.number);
    const { verdict } = this.state;
    if (verdict && grams.length === 0 && unweighed(job).length > 0)
      this.accept(`${verdict.messages.join(' ')} Its weight is a guess.`);
  }

  /** The count stands only while the shipment has the same goods to pack. */
  private async recover(job: Job, error: Error): Promise<never> {
    if (!(error instanceof ProblemError) || error.code !== 'version_conflict') {
      this.set({ wasRefused: error instanceof ProblemError && error.status === 422 });
      throw error;
    }
    const fresh = await this.reread(job).catch((error: Error) => {
      if (error instanceof NotForPacking) this.begin(undefined);
      throw error;
    });
    if (fresh.stage === 'count' && JSON.stringify(fresh.shipment.lines) === JSON.stringify(job.shipment.lines)) {
      this.set({ job: { ...fresh, items: job.items } });
      throw new Error('The order changed while you packed, but not its goods. Look it over, and finish again.');
    }
    this.begin(fresh);
    throw new Error(
      fresh.stage === 'count'
        ? GOODS_CHANGED
        : 'It was assembled meanwhile. Make sure that nobody else has packed it, and finish again.',
    );
  }

  /** Prints for an assembled shipment, and takes the step that says that its label is on it. */
  private async label(order: Order, number: number): Promise<void> {
    this.begin(undefined);
    const shipment = order.shipments[number - 1];
    if (shipment) checkIsOurs(this.server, order, shipment);
    const job = await jobFor(this.server, order, number).catch((error: Error) => {
      // A team's own step may come next, which leaves only the printing to do here.
      const isAssembled = shipment && means(workflowOf(this.server, order), shipment.state, 'assembled');
      if (!(error instanceof NotForPacking && isAssembled)) throw error;
      return undefined;
    });
    this.begin(job);
    if (job?.stage === 'count') throw new Error('It has yet to be assembled. Scan or tap each item.');
    this.keepOnPile(order, number);
    // Nothing is printed for a parcel that may not go on.
    if (job) checkMayPack(job);
    if (job?.labelFailure) throw new Error(job.labelFailure);
    if (job?.needsNewLabel) return this.reprint(job);
    const after = job?.stage === 'label' ? await this.send(job, {}) : order;
    this.begin(undefined);
    await this.print(after, number, storedPrintouts());
    this.acceptPacked(after, number);
  }

  /** The label is printed whatever is ticked, with the papers that carry the address too. */
  private async reprint({ order, shipment }: Job): Promise<void> {
    if (!shipment.tracking_number) throw new Error('Its new label is not ready. Scan its pick list again in a moment.');
    await this.print(order, shipment.number, [...new Set(['shipping_label', ...storedPrintouts()])]);
    this.set({ isReprinted: true });
  }

  /** The server refuses `tracking_number` if its label was replaced again. A label of one's own goes by the version. */
  private async confirm(job: Job, tracking_number: string | undefined): Promise<void> {
    const { orders } = this.server.client;
    const { number } = job.shipment;
    const fresh = await this.reread(job);
    const now = fresh.order;
    if (fresh.needsNewLabel && fresh.shipment.tracking_number !== job.shipment.tracking_number) {
      this.begin(fresh);
      throw new Error('Its label was replaced once more. Print the new one.');
    }
    checkMayPack(fresh);
    const proof = tracking_number ? { tracking_number } : { expected_version: job.order.version };
    let after = now;
    if (fresh.stage === 'label' && tracking_number) after = await this.send(fresh, { tracking_number });
    else if (fresh.shipment.label_replaced) after = await orders.confirmLabel(now.id, number, proof);
    this.begin(undefined);
    this.keepOnPile(now, number);
    this.acceptPacked(after, number);
  }

  private async print(order: Order, number: number, wanted: string[]): Promise<void> {
    const { client } = this.server;
    const shipment = order.shipments[number - 1];
    if (!order.requires_shipping || !shipment?.lines.length) return;
    const printouts = wanted.filter((one) => !(one === 'shipping_label' && hasOwnLabel(shipment)));
    // A parcel without its invoice is held at customs.
    const made = printouts.includes('shipping_label') ? await client.orders.documents(order.id).all() : [];
    const isInvoiced = made.some((one) => one.name === 'commercial_invoice' && one.shipment === number);
    if (isInvoiced) printouts.push('commercial_invoice');
    let isDialogOpen = false;
    const deliver = (file: File): void => {
      if (!asksToPrint() || file.type !== 'application/pdf') return saveFile(file);
      if (isDialogOpen) return this.set({ unprinted: [...(this.state.unprinted ?? []), file] });
      isDialogOpen = true;
      printFile(file);
    };
    for (const printout of printouts) {
      await client.orders.document(order.id, printout, { shipment: number }).then(deliver, (error: Error) => {
        const name = subjectName({ order, shipment });
        throw new Error(`${name} is packed, but not printed. Scan its pick list to try again. ${error.message}`);
      });
    }
  }

  private async reread({ order, shipment }: Job): Promise<Job> {
    return jobFor(this.server, await this.server.client.orders.get(order.id), shipment.number);
  }

  private acceptPacked(order: Order, number: number): void {
    const shipment = order.shipments[number - 1];
    this.accept(`${subjectName({ order, shipment })} is ${humanize(shipment?.state ?? '').toLowerCase()}.`);
    this.onPacked();
  }

  private send(job: Job, data: JsonObject): Promise<Order> {
    const { order, step } = job;
    const command = { event: step.event, to: step.to, data, shipment: numberOf(job), expected_version: order.version };
    return this.server.client.orders.transition(order.id, command, {
      wait: job.stage === 'count' ? LABEL_SECONDS : undefined,
    });
  }

  private begin(job: Job | undefined): void {
    this.openedBy = undefined;
    this.set({ job, weight: '', box: undefined, isShort: false, wasRefused: false, isReprinted: false });
  }

  private accept(message: string): void {
    this.set({ verdict: { tone: 'success', messages: [message] } });
    sound('success');
  }

  /** A tap is meant for the shipment that was on screen, not for one that a waiting scan opens. */
  private onJob(work: (job: Job) => void | Promise<void>): void {
    const seen = this.state.job?.shipment;
    this.inTurn(() => (this.state.job && this.state.job.shipment === seen ? work(this.state.job) : undefined));
  }

  private inTurn(work: () => void | Promise<void>): void {
    this.turn = this.turn.then(async () => {
      const { verdict, choices, earlier } = this.state;
      const refusals = verdict?.tone === 'danger' && !choices ? verdict.messages : [];
      this.set({
        busy: true,
        verdict: undefined,
        choices: undefined,
        earlier: [...earlier, ...refusals].slice(-MOST_EARLIER),
      });
      try {
        await work();
      } catch (error) {
        const reasons = error instanceof ProblemError ? error.problem.full_messages?.map(forPeople) : undefined;
        this.set({ verdict: { tone: 'danger', messages: reasons ?? [(error as Error).message] } });
        if (error instanceof Ambiguous) this.set({ choices: error.choices });
        sound('danger');
      }
      this.set({ busy: false });
    });
  }

  private set(changes: Partial<BenchState>): void {
    this.show((this.state = { ...this.state, ...changes }));
  }
}

const isBlocked = ({ step, keptBack }: Job): boolean => step.obstacles.length + keptBack.length > 0;

function checkMayPack({ keptBack }: Job): void {
  if (keptBack.length > 0) throw new Error(keptBack.join('. '));
}
