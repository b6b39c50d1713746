import {
  type Draft,
  followShipments,
  meaningIn,
  planBeginning,
  recordTransition,
  type Rules,
  shipmentAt,
  shipmentsBeginIn,
  stateFacts,
  unitsIn,
  unitsWithout,
} from '#orders';
import { type Importable, placeShopOrder } from '#shops';
import type { Activity, StatedShipment } from './activity.ts';
import type { Money } from './money.ts';
import type { PastTransition } from './routes.ts';

/** A checked order with all that has become of it. */
export interface PlannedImport {
  order: Importable;
  activity: Activity;
  money: Money;
  /** The order's steps, until its shipments part. */
  shared: PastTransition[];
  shipments: (StatedShipment & { steps: PastTransition[] })[];
}

const REASON = 'Imported in this state';

/**
 * Records the order with its payments, refunds, shipments and returns. Like any history they pass no gate and queue no
 * hook, but for the pick list of each shipment that is still to be picked.
 */
export function recordActivity(draft: Draft, rules: Rules, planned: PlannedImport): void {
  new Recorder(draft, rules, planned).record();
}

class Recorder {
  private readonly origin: object;

  constructor(
    private readonly draft: Draft,
    private readonly rules: Rules,
    private readonly planned: PlannedImport,
  ) {
    const { settled } = planned.money;
    this.origin = { imported: true, ...(settled === 0 ? { unsettled: true } : { settled }) };
  }

  record(): void {
    const { order, shipments, activity } = this.planned;
    placeShopOrder(this.draft, order, { imported: true });
    this.recordMoney();
    shipments.slice(1).forEach((shipment) => this.begin(shipment));
    this.recordEdit();
    // The order follows the shipment that is furthest behind, so those that have ended go first, and the others abreast.
    const numbered = shipments.map((shipment, index) => ({ ...shipment, number: index + 1 }));
    const moves = numbered.flatMap((shipment) => {
      const hasEnded = this.means(shipment.steps.at(-1), 'cancelled');
      return shipment.steps.map((step, at) => ({
        shipment,
        step,
        turn: hasEnded ? -1 : this.means(step, 'exception') ? 1000 + at : at,
      }));
    });
    for (const { shipment, step } of moves.sort((a, b) => a.turn - b.turn)) this.move(shipment.number, step);
    activity.returns?.forEach(({ state, lines, reason }, index) => {
      this.append('return.requested', { return: index + 1, lines }, undefined, reason ? { reason } : undefined);
      if (state !== 'requested')
        this.append(`return.${state}`, { return: index + 1, lines: state === 'received' ? lines : undefined });
    });
  }

  /** With the order's own steps, since one of them brings a payment, which keeps its place in the list. */
  private recordMoney(): void {
    const { shared, money, order } = this.planned;
    const { payments, refunds, brought } = money;
    const paying = shared.find(({ to }) => to === 'paid') ?? shared.at(-1);
    const isBrought = (one: (typeof payments)[number]): boolean =>
      one.amount === brought?.amount && one.currency === brought.currency && one.reference === brought.reference;
    const at = paying ? payments.findLastIndex(isBrought) : -1;
    const receive = ({ occurred_at, ...payment }: (typeof payments)[number]): void =>
      this.append('payment.received', payment, occurred_at);

    payments.slice(0, Math.max(at, 0)).forEach(receive);
    for (const step of shared) {
      const payment =
        step === paying && brought && (at >= 0 || brought.amount === 0)
          ? { reference: brought.reference, amount: brought.amount, currency: brought.currency }
          : undefined;
      this.move(1, step, payment && { payment }, (payment && payments[at]?.occurred_at) ?? order.history.paid_at);
    }
    payments.slice(at + 1).forEach(receive);
    for (const { occurred_at, ...refund } of refunds) this.append('payment.refunded', refund, occurred_at);
  }

  /** Its units are split off the first shipment where that has them to spare. One that was sent again has its own. */
  private begin({ lines = [], steps, entered_at }: PlannedImport['shipments'][number]): void {
    const { draft, rules, planned } = this;
    const { record } = draft;
    const spare = unitsWithout(unitsIn(record, shipmentAt(record.progress)), planned.shipments[0]?.lines ?? []);
    const from = unitsWithout(lines, spare).length === 0 ? 1 : undefined;
    const [number, state] = [record.progress.shipments.length + 1, shipmentsBeginIn(rules.workflow) ?? ''];
    draft.accept({ name: 'import', ungated: true });
    draft.append({
      type: 'shipment.created',
      data: {
        shipment: number,
        state,
        lines,
        cause: from ? 'split' : 'reship',
        from,
        ...stateFacts(rules.workflow, state, draft.now),
        imported: true,
      },
      occurred_at: (steps.length === 0 ? entered_at : undefined) ?? this.lastTime(),
      queue: steps.every((step) => this.means(step, 'exception'))
        ? planBeginning(draft, { number, state, lines }, rules)
        : [],
    });
  }

  /** The order was placed as its edits left it. This says that there were some, and which goods each shipment holds. */
  private recordEdit(): void {
    const { activity, shipments, money } = this.planned;
    const { record } = this.draft;
    const goods = shipments.flatMap(({ lines }, index) => (lines ? { number: index + 1, lines } : []));
    const differs = goods.some(
      ({ number, lines }) =>
        JSON.stringify(unitsIn(record, shipmentAt(record.progress, number))) !== JSON.stringify(lines),
    );
    if (!differs && activity.edited_at === undefined) return;
    const raised = activity.edited_at !== undefined && money.balance > 0 ? money.balance : undefined;
    this.append('order.edited', { total: record.contents.total, shipments: goods, raised }, activity.edited_at, {
      reason: 'Imported as it was after its edits',
    });
  }

  private move(number: number, step: PastTransition, facts: object = {}, time?: string): void {
    const { draft, rules, planned, origin } = this;
    const shipment = planned.shipments[number - 1] ?? { steps: [] };
    const route = [...planned.shared, ...shipment.steps];
    const occurred_at = this.timeOf(step, shipment, route, time);
    const { reason = REASON } = planned.order.history;
    const isAside = this.means(step, 'exception') || this.means(step, 'cancelled');
    if (planned.shipments.length > 1 && this.means(step, 'cancelled')) {
      // As a transition, this would take its units off the order a second time.
      const { event, from, to } = step;
      this.append(
        `shipment.${to}`,
        {
          event,
          from,
          to,
          shipment: number,
          ...this.packing(step, shipment, route),
          ...stateFacts(rules.workflow, to, draft.now),
        },
        occurred_at,
        { reason },
      );
      return followShipments(draft, rules, { event, occurred_at, personal: { reason }, origin });
    }
    const restsAt = route.findLast((one) => !this.means(one, 'exception'));
    const hooks = step === restsAt && step.to === (shipmentsBeginIn(rules.workflow) ?? 'paid') ? step.hooks : [];
    const isOfOrder =
      planned.shipments.length > 1 && planned.shared.includes(step) && number === 1 && shipment.steps.length > 0;
    const data = { ...facts, ...(isOfOrder ? {} : this.packing(step, shipment, route)), ...(isAside && { reason }) };
    recordTransition(draft, rules, [{ step: { ...step, hooks }, shipment: number, data }], {
      occurred_at,
      origin,
    });
  }

  /** What a step says of the parcels. No weight is made up for one that left long ago. */
  private packing(
    step: PastTransition,
    { parcels, tracking_number, carrier }: StatedShipment,
    route: PastTransition[],
  ): object {
    const assembling = route.find((one) => this.means(one, 'assembled'));
    const tracked = route.find(({ to }) => to === 'packaged') ?? assembling ?? route.at(-1);
    const isOver = this.rules.workflow.finalStates.includes(route.at(-1)?.to ?? '');
    return {
      ...(step === assembling && { parcels: parcels?.length ? parcels : isOver ? [] : undefined }),
      ...(step === tracked && tracking_number !== undefined && { tracking_number, carrier }),
    };
  }

  private timeOf(
    step: PastTransition,
    { shipped_at, entered_at }: StatedShipment,
    route: PastTransition[],
    stated?: string,
  ): string {
    const { fulfilled_at, cancelled_at } = this.planned.order.history;
    if (this.planned.shared.includes(step))
      return stated ?? (step === route.at(-1) ? entered_at : undefined) ?? this.lastTime();
    const shipping = route.findIndex((one) => this.means(one, 'shipped'));
    const times = [
      route.indexOf(step) <= shipping ? shipped_at : undefined,
      step === route.at(-1) ? entered_at : undefined,
      this.means(step, 'cancelled') ? cancelled_at : fulfilled_at,
      entered_at,
    ];
    return times.find(Boolean) ?? this.lastTime();
  }

  private append(type: string, data: object, occurred_at = this.lastTime(), personal?: object): void {
    this.draft.accept({ name: 'import', ungated: true });
    this.draft.append({ type, data: { ...data, imported: true }, personal, occurred_at } as never);
  }

  private lastTime(): string {
    return this.draft.entries.at(-1)?.occurred_at ?? this.draft.now;
  }

  private means(step: PastTransition | undefined, meaning: string): boolean {
    return step !== undefined && meaningIn(this.rules.workflow, step.to) === meaning;
  }
}
