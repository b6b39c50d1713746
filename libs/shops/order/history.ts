import { meaningIn, type OrderHistory, type PastMoney, type PastPayment, type Units } from '#orders';
import { digestsOf, holdsOf } from './holds.ts';
import { DATES, type Importable } from './importable.ts';

/** The past of an order of which only a state, some dates and perhaps a shop's status are known. */
export function historyOf(order: Importable): OrderHistory {
  const { contents, shop_id, items, history, status, plan } = order;
  const { paid_at, fulfilled_at, cancelled_at, reason, parcels, tracking_number, carrier } = history;
  const shared = plan.path.slice(0, plan.path.findIndex((step) => step === plan.paying) + 1);
  const transitions = plan.path.slice(shared.length);
  const meanings = transitions.map(({ to }) => meaningIn(plan.workflow, to));
  const isOnlyStopped = meanings.length > 0 && meanings.every((one) => one === 'exception' || one === 'cancelled');
  const line_ids = items?.some(({ id }) => id) ? items.map(({ id }) => id ?? null) : undefined;
  const holds = plan.workflow.finalStates.includes(plan.state) ? {} : holdsOf(order);
  const reasons = Object.values(holds).flatMap((one) => (one ? { reason: one } : []));
  return {
    workflow: plan.workflow,
    contents,
    shop: { shop_id, line_ids, standing: status, shop_holds: reasons.length > 0 ? digestsOf(holds) : undefined },
    holds: reasons,
    times: {
      created_at: DATES.map((date) => history[date]).find(Boolean),
      paid_at,
      // If the order only went into `exception` or was cancelled, the date of a partial shipment must not date that
      // transition.
      fulfilled_at: isOnlyStopped ? undefined : fulfilled_at,
      cancelled_at,
    },
    reason,
    money: moneyOf(order),
    shared,
    shipments: [{ transitions, parcels, tracking_number, carrier }],
    sent: meanings.every((one) => one === 'exception') ? sentOf(order) : [],
  };
}

function moneyOf({ contents: { total, currency }, history, status, plan }: Importable): PastMoney {
  const asList = (amount = 0): PastPayment[] => (amount > 0 ? [{ amount, currency }] : []);
  const earlier = asList(status?.partly_paid && status.paid_amount);
  // A shop may have sent an order before it was paid, as with cash on delivery.
  const isPaid = status?.paid ?? plan.paying !== undefined;
  const amount = isPaid ? (status?.paid_amount ?? total) : 0;
  const payment = { reference: history.payment_reference, amount, currency, occurred_at: history.paid_at };
  const brought = isPaid && plan.paying ? { ...payment, by: plan.paying } : undefined;
  const later = brought || amount <= 0 ? [] : [payment];
  const paid = (earlier[0]?.amount ?? 0) + amount;
  const refunded = status?.refunded === 'all' ? paid : Math.min(status?.refunded_amount ?? 0, paid);
  const refunds = isPaid || plan.paying ? asList(refunded - (status?.refund_pending ?? 0)) : [];
  const isOwed = (status?.terms && !status.paid) || status?.still_owed;
  return { earlier, brought, later, refunds, settled: isOwed ? 0 : 'all' };
}

function sentOf({ contents, items = [], status, plan }: Importable): Units[] {
  if (status?.fulfilled !== 'part' || !plan.paying) return [];
  return contents.lines.flatMap(({ quantity, requires_shipping }, line) => {
    const count = Math.min(quantity, items[line]?.sent ?? 0);
    return count > 0 && requires_shipping !== false ? { line, quantity: count } : [];
  });
}
