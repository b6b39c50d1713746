import { type JsonObject, type Order, ProblemError } from '#client';
import { means } from '../diagram/shape.ts';
import { humanize } from '../format/words.ts';
import { numberOf, subjectName } from '../order/action.ts';
import { workflowOf } from '../session/session.ts';
import type { BenchStore } from './bench-state.ts';
import { isComplete, readWeights } from './counting.ts';
import { checkIsOurs, type Job, jobFor, NotForPacking, takes, unweighed } from './job.ts';
import { printPapers } from './papers.ts';
import { sound } from './sound.ts';
import { storedPrintouts, updatePacked } from './stored.ts';

// The steps from a counted shipment to a parcel with its label on.

/** How long a bench waits for the carrier's label. */
export const LABEL_SECONDS = 20;

export const GOODS_CHANGED = 'Its goods changed while you packed. Empty the parcel, and scan each item again.';

export async function complete(bench: BenchStore, job: Job, backorder = false): Promise<void> {
  const { order, shipment, step, items } = job;
  if (job.stage !== 'count') return labelParcel(bench, await bench.server.client.orders.get(order.id), shipment.number);
  if (job.keptBack.length > 0) checkMayPack(await reread(bench, job));
  if (!isComplete(items)) {
    if (items.every(({ counted }) => counted === 0)) throw new Error('Nothing is packed yet. Scan or tap each item.');
    if (!takes(step, 'backorder')) throw new Error('Some items are missing, and this workflow takes no backorder.');
    if (!backorder) {
      sound('danger');
      return bench.set({ isShort: true });
    }
  }

  const { weight, box } = bench.state;
  const grams = weight.trim() ? readWeights(weight, { typed: true }) : [];
  if (!grams) throw new Error(`“${weight}” is no weight. Write 850 g or 1.2 kg, with + between parcels.`);
  const data: JsonObject = {};
  if (takes(step, 'picked')) data.picked = items.map(({ line, counted }) => ({ line, quantity: counted }));
  const parcels = grams.length > 0 ? grams.map((weight_grams) => ({ weight_grams })) : box ? [{}] : [];
  if (takes(step, 'parcels') && parcels.length > 0)
    data.parcels = parcels.map((one) => ({ ...one, ...(box && { box }) }));
  if (!isComplete(items)) data.backorder = true;
  const assembled = await send(bench, job, data).catch((error: Error) => recover(bench, job, error));
  await labelParcel(bench, assembled, shipment.number);
  const { verdict } = bench.state;
  if (verdict && grams.length === 0 && unweighed(job).length > 0)
    bench.accept(`${verdict.messages.join(' ')} Its weight is a guess.`);
}

/** Handles a refused step, and always throws. After a version conflict, the count is kept if the goods are the same. */
async function recover(bench: BenchStore, job: Job, error: Error): Promise<never> {
  if (!(error instanceof ProblemError) || error.code !== 'version_conflict') {
    bench.set({ wasRefused: error instanceof ProblemError && error.status === 422 });
    throw error;
  }
  const fresh = await reread(bench, job).catch((error: Error) => {
    if (error instanceof NotForPacking) bench.begin(undefined);
    throw error;
  });
  if (fresh.stage === 'count' && JSON.stringify(fresh.shipment.lines) === JSON.stringify(job.shipment.lines)) {
    bench.set({ job: { ...fresh, items: job.items } });
    throw new Error('The order changed while you packed, but not its goods. Look it over, and finish again.');
  }
  bench.begin(fresh);
  throw new Error(
    fresh.stage === 'count'
      ? GOODS_CHANGED
      : 'It was assembled meanwhile. Make sure that nobody else has packed it, and finish again.',
  );
}

/** Prints for an assembled shipment, and takes the step that says that its label is on it. */
export async function labelParcel(bench: BenchStore, order: Order, number: number): Promise<void> {
  bench.begin(undefined);
  const shipment = order.shipments[number - 1];
  if (shipment) checkIsOurs(bench.server, order, shipment);
  const job = await jobFor(bench.server, order, number).catch((error: Error) => {
    // If a team's own step comes next, the bench only prints.
    const isAssembled = shipment && means(workflowOf(bench.server, order), shipment.state, 'assembled');
    if (!(error instanceof NotForPacking && isAssembled)) throw error;
    return undefined;
  });
  bench.begin(job);
  if (job?.stage === 'count') throw new Error('It has yet to be assembled. Scan or tap each item.');
  keepOnPile(bench, order, number);
  // Nothing is printed for a parcel that may not go on.
  if (job) checkMayPack(job);
  if (job?.labelFailure) throw new Error(job.labelFailure);
  if (job?.needsNewLabel) return reprint(bench, job);
  const after = job?.stage === 'label' ? await send(bench, job, {}) : order;
  bench.begin(undefined);
  await printPapers(bench, after, number, storedPrintouts());
  acceptPacked(bench, after, number);
}

/** Prints a replaced label, even if labels are not ticked. Ticked papers show the address, so they print too. */
async function reprint(bench: BenchStore, { order, shipment }: Job): Promise<void> {
  if (!shipment.tracking_number) throw new Error('Its new label is not ready. Scan its pick list again in a moment.');
  await printPapers(bench, order, shipment.number, [...new Set(['shipping_label', ...storedPrintouts()])]);
  bench.set({ isReprinted: true });
}

/**
 * Confirms that the new label is on the box. The server refuses `tracking_number` if the label was replaced again. For
 * a label of the user's own, the order's version is sent instead.
 */
export async function confirmNewLabel(bench: BenchStore, job: Job, tracking_number: string | undefined): Promise<void> {
  const { orders } = bench.server.client;
  const { number } = job.shipment;
  const fresh = await reread(bench, job);
  const now = fresh.order;
  if (fresh.needsNewLabel && fresh.shipment.tracking_number !== job.shipment.tracking_number) {
    bench.begin(fresh);
    throw new Error('Its label was replaced once more. Print the new one.');
  }
  checkMayPack(fresh);
  const proof = tracking_number ? { tracking_number } : { expected_version: job.order.version };
  let after = now;
  if (fresh.stage === 'label' && tracking_number) after = await send(bench, fresh, { tracking_number });
  else if (fresh.shipment.label_replaced) after = await orders.confirmLabel(now.id, number, proof);
  bench.begin(undefined);
  keepOnPile(bench, now, number);
  acceptPacked(bench, after, number);
}

async function reread(bench: BenchStore, { order, shipment }: Job): Promise<Job> {
  return jobFor(bench.server, await bench.server.client.orders.get(order.id), shipment.number);
}

function acceptPacked(bench: BenchStore, order: Order, number: number): void {
  const shipment = order.shipments[number - 1];
  bench.accept(`${subjectName({ order, shipment })} is ${humanize(shipment?.state ?? '').toLowerCase()}.`);
  bench.onPacked();
}

function send(bench: BenchStore, job: Job, data: JsonObject): Promise<Order> {
  const { order, step } = job;
  const command = { event: step.event, to: step.to, data, shipment: numberOf(job), expected_version: order.version };
  return bench.server.client.orders.transition(order.id, command, {
    wait: job.stage === 'count' ? LABEL_SECONDS : undefined,
  });
}

export function keepOnPile(bench: BenchStore, order: Order, number: number): void {
  updatePacked(bench.server.warehouse.name, { add: [`${order.id}/${number}`] });
}

function checkMayPack({ keptBack }: Job): void {
  if (keptBack.length > 0) throw new Error(keptBack.join('. '));
}
