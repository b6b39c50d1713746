import { recordPlacing } from '../commands/place.ts';
import { unitsWithout } from '../contents/units.ts';
import type { Draft } from '../draft/draft.ts';
import { followShipments } from '../draft/follow.ts';
import { planBeginning } from '../draft/hook-plans.ts';
import { regroup } from '../draft/warehouses.ts';
import type { Origin } from '../model/event.ts';
import { type Arrow, hasBegun } from '../model/graph.ts';
import { type Meaning, meaningIn, shipmentsBeginIn, stateFacts } from '../model/meanings.ts';
import type { Setup } from '../model/setup.ts';
import { applyRules } from '../rules/apply.ts';
import { shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { recordTransition } from '../transitions/record.ts';
import { passWarehouse, setApart } from './elsewhere.ts';
import type { OrderHistory, PastPayment, PastShipment } from './history.ts';
import { firstWarehouse, pastRoutes, pastSite } from './warehouses.ts';

/**
 * Places an order and records its past, without asking a gate. Hooks are queued only for a shipment that is still to be
 * picked, which gets those that send it to the warehouse. Rules act on the order if it has goods that have yet to
 * leave.
 */
export function importHistory(draft: Draft, setup: Setup, history: OrderHistory): void {
  new Importer(draft, setup, history).run();
  applyRules(draft, setup);
  regroup(draft, setup);
}

class Importer {
  private readonly origin: Origin;
  /** The time of the latest event, which the next one takes if it has none of its own. */
  private time: string;

  constructor(
    private readonly draft: Draft,
    private readonly setup: Setup,
    private readonly history: OrderHistory,
  ) {
    const { settled } = history.money;
    this.origin = { imported: true, ...(settled === 0 ? { unsettled: true } : settled !== 'all' && { settled }) };
    this.time = history.times.created_at ?? draft.now;
  }

  run(): void {
    const { draft, history } = this;
    const { contents, shop, shipments, returns = [] } = history;
    recordPlacing(draft, this.setup, { contents, occurred_at: this.time }, { ...shop, imported: true });
    for (const event of firstWarehouse(draft.record, history, this.setup)) this.append(event);
    this.recordMoney();
    this.recordSent();
    shipments.slice(1).forEach((shipment) => this.begin(shipment));
    this.recordEdit();
    // The order takes the state of the shipment that is furthest behind. So cancelled shipments move first, the others
    // take turns, and exceptions come last.
    const moves = shipments.flatMap(({ transitions }, index) =>
      transitions.map((step, at) => {
        const turn = this.means(transitions.at(-1), 'cancelled') ? -1 : this.means(step, 'exception') ? 1000 + at : at;
        return { number: index + 1, step, turn };
      }),
    );
    for (const { number, step } of moves.sort((a, b) => a.turn - b.turn)) this.move(number, step);
    this.recordAddresses();
    this.recordHolds();
    for (const event of pastRoutes(draft.record, history)) this.append(event);
    returns.forEach(({ state, lines, reason, warehouse, credited, amount_credited, amount_refunded = 0 }, index) => {
      const data = { return: index + 1, lines, imported: true } as const;
      this.append({
        type: 'return.requested',
        data: { ...data, credited, warehouse },
        personal: reason ? { reason } : undefined,
      });
      if (state === 'received') this.append({ type: 'return.received', data });
      if (state === 'cancelled') this.append({ type: 'return.cancelled', data: { return: index + 1, imported: true } });
      if (amount_credited === undefined) return;
      this.append({
        type: 'return.settled',
        data: { return: index + 1, amount_credited, amount_refunded, imported: true },
      });
    });
  }

  private recordHolds(): void {
    this.history.holds?.forEach(({ reason = 'Held before it was imported', until, released_at }, index) => {
      const hold = index + 1;
      this.append({ type: 'hold.added', data: { hold, until, imported: true }, personal: { reason } });
      if (released_at) this.append({ type: 'hold.released', data: { hold, imported: true }, occurred_at: released_at });
    });
  }

  /**
   * Records the traces of earlier changes of address: parcels that went to an old address, and new labels to confirm.
   */
  private recordAddresses(): void {
    const { shipments } = this.history;
    const labels_replaced = shipments.flatMap(({ label_replaced }, index) => (label_replaced ? index + 1 : []));
    const sent_to = shipments.flatMap(({ shipping_address: address }, index) =>
      address ? { shipment: index + 1, address } : [],
    );
    if (labels_replaced.length + sent_to.length === 0) return;
    this.append({
      type: 'order.amended',
      data: { fields: [], labels_replaced, imported: true },
      personal: { changes: {}, sent_to },
    });
  }

  /**
   * Records the payments and refunds. The shared transitions go between the payments, since one may have brought a
   * payment.
   */
  private recordMoney(): void {
    const { shared, money, shop } = this.history;
    // A shop's sums are recorded as its deliveries record them, without `imported`.
    const origin = shop.standing ? {} : ({ imported: true } as const);
    const record = (type: 'payment.received' | 'payment.refunded', list: PastPayment[]): void =>
      list.forEach(({ occurred_at, ...data }) => this.append({ type, data: { ...data, ...origin }, occurred_at }));
    record('payment.received', money.earlier);
    for (const step of shared) this.move(1, step);
    record('payment.received', money.later);
    record('payment.refunded', money.refunds);
  }

  /** What the shop has sent becomes a finished shipment, so that only the rest is picked. */
  private recordSent(): void {
    const { draft, setup } = this;
    const { workflow, sent = [] } = this.history;
    if (sent.length === 0 || !shipmentsBeginIn(workflow) || !hasBegun(workflow, draft.record.progress)) return;
    passWarehouse(draft, setup, setApart(draft, setup, 1, sent), 'end', { imported: true });
  }

  /**
   * Creates a shipment after the first. It counts as a split if the first has its units to spare, and otherwise as a
   * reship.
   */
  private begin(shipment: PastShipment): void {
    const { lines = [], transitions, entered_at } = shipment;
    const site = pastSite(shipment, this.setup);
    const { draft, setup, history } = this;
    const { record } = draft;
    const spare = unitsWithout(unitsIn(record, shipmentAt(record.progress)), history.shipments[0]?.lines ?? []);
    const from = unitsWithout(lines, spare).length === 0 ? 1 : undefined;
    const [number, state] = [record.progress.shipments.length + 1, shipmentsBeginIn(setup.workflow) ?? ''];
    const facts = stateFacts(setup.workflow, state, draft.now);
    const isToPick = transitions.every((step) => this.means(step, 'exception'));
    this.append({
      type: 'shipment.created',
      data: {
        shipment: number,
        state,
        lines,
        cause: from ? 'split' : 'reship',
        from,
        ...facts,
        ...site,
        imported: true,
      },
      occurred_at: transitions.length === 0 ? entered_at : undefined,
      queue: isToPick ? planBeginning(draft, { number, state, lines, ...site }, setup) : [],
    });
  }

  /** The order was placed as its edits left it. This event says that it had edits, and what each shipment holds. */
  private recordEdit(): void {
    const { edit, shipments } = this.history;
    const { record } = this.draft;
    const goods = shipments.flatMap(({ lines }, index) => (lines ? { number: index + 1, lines } : []));
    const differs = goods.some(
      ({ number, lines }) =>
        JSON.stringify(unitsIn(record, shipmentAt(record.progress, number))) !== JSON.stringify(lines),
    );
    if (!differs && !edit) return;
    this.append({
      type: 'order.edited',
      data: { total: record.contents.total, shipments: goods, raised: edit?.raised, imported: true },
      personal: { reason: 'Imported as it was after its edits' },
      occurred_at: edit?.occurred_at,
    });
  }

  private move(number: number, step: Arrow): void {
    const { draft, setup, origin } = this;
    const { shared, shipments, money, reason = 'Imported in this state' } = this.history;
    const shipment = shipments[number - 1] ?? { transitions: [] };
    const route = [...shared, ...shipment.transitions];
    const occurred_at = (this.time = this.timeOf(step, shipment, route) ?? this.time);
    const isOrders = shipments.length > 1 && shared.includes(step) && shipment.transitions.length > 0;
    const packing = isOrders ? {} : this.packing(step, shipment, route);
    if (shipments.length > 1 && this.means(step, 'cancelled')) {
      // Recorded as a transition, this would take the shipment's units off the order a second time.
      const { event, from, to } = step;
      const facts = { ...packing, ...stateFacts(setup.workflow, to, draft.now) };
      const data = { event, from, to, shipment: number, ...facts, kept: shipment.kept, imported: true } as const;
      this.append({ type: `shipment.${to}`, data, personal: { reason } });
      return followShipments(draft, setup, { event, occurred_at, personal: { reason }, origin });
    }
    const { by, reference, amount, currency } = money.brought ?? {};
    const data = {
      ...(step === by && { payment: { reference, amount, currency } }),
      ...packing,
      ...((this.means(step, 'exception') || this.means(step, 'cancelled')) && { reason }),
    };
    const move = { step: { ...step, hooks: this.hooksOf(step, route) }, shipment: number, data };
    recordTransition(draft, setup, [move], { occurred_at, origin });
  }

  /**
   * The hooks to queue for an imported transition. Only the last transition of a shipment that waits to be picked has
   * any: its own hooks, and the pick list if a transition on the route has one.
   */
  private hooksOf(step: Arrow, route: Arrow[]): readonly string[] {
    const { workflow, money } = this.history;
    const isLast = step === route.findLast((one) => !this.means(one, 'exception'));
    if (!isLast || this.isPackedBy(step, route) || workflow.finalStates.includes(step.to)) return [];
    if (step.hooks.includes('pick_list')) return step.hooks;
    if (step.to !== shipmentsBeginIn(workflow) && step.to !== 'paid' && step !== money.brought?.by) return [];
    return route.some(({ hooks }) => hooks.includes('pick_list')) ? ['pick_list', ...step.hooks] : step.hooks;
  }

  /** What a transition says of the parcels. No weight is made up for a parcel that left long ago. */
  private packing(step: Arrow, shipment: PastShipment, route: Arrow[]): object {
    const { parcels, tracking_number, carrier } = shipment;
    const assembling = route.find((one) => this.means(one, 'assembled'));
    const tracked = route.find(({ to }) => to === 'packaged') ?? assembling ?? route.at(-1);
    const isOver = this.setup.workflow.finalStates.includes(route.at(-1)?.to ?? '');
    return {
      ...(step === assembling && { parcels: parcels?.length ? parcels : isOver ? [] : undefined }),
      ...(step === tracked && tracking_number !== undefined && { tracking_number, carrier }),
    };
  }

  private timeOf(step: Arrow, shipment: PastShipment, route: Arrow[]): string | undefined {
    const { shared, money, times } = this.history;
    const entered = step === route.at(-1) ? shipment.entered_at : undefined;
    if (step === money.brought?.by) return money.brought.occurred_at ?? times.paid_at ?? entered;
    if (shared.includes(step) && !this.isPackedBy(step, route)) return times.paid_at ?? entered;
    const isUpToShipping = route.indexOf(step) <= route.findIndex((one) => this.means(one, 'shipped'));
    const stated = this.means(step, 'cancelled') ? times.cancelled_at : times.fulfilled_at;
    return (isUpToShipping ? shipment.shipped_at : undefined) ?? entered ?? stated ?? shipment.entered_at;
  }

  private isPackedBy(step: Arrow, route: Arrow[]): boolean {
    const passed = route.slice(0, route.indexOf(step) + 1);
    return passed.some((one) => this.means(one, 'assembled') || this.means(one, 'shipped'));
  }

  private append(event: Parameters<Draft['append']>[0]): void {
    this.time = event.occurred_at ?? this.time;
    this.draft.accept({ name: 'import', ungated: true });
    this.draft.append({ ...event, occurred_at: this.time });
  }

  private means(step: Arrow | undefined, meaning: Meaning): boolean {
    return step !== undefined && meaningIn(this.setup.workflow, step.to) === meaning;
  }
}
