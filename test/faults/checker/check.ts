// The checker imports none of Waybill's code. It knows the workflow and the signatures from their description alone.
import { checkCommands, checkConduct } from './commands.ts';
import { checkHolds, checkRules, checkWarehouses } from './desk.ts';
import { checkFeed, checkHooks, checkLabels, checkMail, checkProjection } from './effects.ts';
import { grouped, type Evidence } from './evidence.ts';
import { checkRefundedOrders, checkReplacedLabels } from './flags.ts';
import { checkReturns, checkUnits } from './goods.ts';
import { checkReplay, checkSignatures, type History } from './history.ts';
import { checkAmounts, checkLedger } from './money.ts';
import { orderAfter } from './order.ts';
import { checkCredits, checkOwed, checkSettlements } from './owed.ts';
import { checkPath } from './path.ts';
import { checkFulfilments, checkOwnShop, checkSales, nameOfSale, saleIn } from './shop.ts';

/** Each rule, with what breaks it. */
export function check(evidence: Evidence) {
  const { orders, events, hooks, ledger, feed } = evidence;
  const byOrder = <T extends { order_id: string }>(rows: T[]) => grouped(rows, ({ order_id }) => order_id);
  const [eventsOf, hooksOf, entriesOf, sightingsOf] = [byOrder(events), byOrder(hooks), byOrder(ledger), byOrder(feed)];
  const tallyOf = byOrder(evidence.tally);
  const rowOf = grouped(orders, ({ id }) => id);
  const repliesOf = grouped(evidence.replies, ({ order }) => order?.id);
  const saleOf = grouped(evidence.sales, nameOfSale);
  const mailsTo = grouped(evidence.mails, ({ to }) => to);
  // A label's reference begins with the last 24 digits of its order's id.
  const labelsOf = grouped(evidence.labels, ({ reference }) => reference.slice(0, 24).toLowerCase());
  const tail = (id: string): string => id.replaceAll('-', '').slice(-24);

  const ids = new Set([rowOf, eventsOf, hooksOf, entriesOf, sightingsOf].flatMap(({ keys }) => keys));
  const histories = [...ids].map((id): History => ({
    id,
    events: eventsOf.of(id),
    replies: repliesOf.of(id),
    order: orderAfter(eventsOf.of(id)),
    row: rowOf.of(id)[0],
  }));
  const eachOrder = (rule: (history: History) => Iterable<string>): string[] =>
    histories.flatMap((history) => [...rule(history)].map((finding) => `order ${history.id}: ${finding}`));

  return {
    'every acknowledged command is in the log once, and no refused one is': [...checkCommands(evidence)],
    'each history is a legal path': eachOrder(checkPath),
    'each history verifies': eachOrder((history) => checkSignatures(history, evidence.secret)),
    'each history replays to its order row': eachOrder(checkReplay),
    'no unit is sent twice or lost': eachOrder(checkUnits),
    'no more comes back or is credited than left': eachOrder(checkReturns),
    'no more waits to leave than is owed': eachOrder(checkOwed),
    'no unit is credited twice': eachOrder(checkCredits),
    'no return is refunded past its worth': eachOrder(checkSettlements),
    'no shipment with a replaced label is unflagged': eachOrder(checkReplacedLabels),
    'no prepaid order that was refunded in full waits to leave unflagged': eachOrder(checkRefundedOrders),
    'no refund goes past what was paid, and each total is the sum of its parts': eachOrder(checkAmounts),
    'no held goods leave': eachOrder(checkHolds),
    'a rule holds each order that meets it, once': eachOrder(checkRules),
    'goods leave from their own warehouse': eachOrder((history) =>
      checkWarehouses(history, labelsOf.of(tail(history.id))),
    ),
    'each due hook has one recorded outcome': eachOrder((history) => checkHooks(history, hooksOf.of(history.id))),
    'the carrier holds at most one live label for a shipment, and it is the right one': eachOrder((history) =>
      checkLabels(history, labelsOf.of(tail(history.id))),
    ),
    'the ledger balances, and agrees with each order': eachOrder((history) =>
      checkLedger(history, entriesOf.of(history.id)),
    ),
    "each of the shops' orders arrived once": [...checkSales(evidence.sales, histories)],
    'no order is written to another shop': [...checkOwnShop(evidence.sales, histories)],
    'a shop holds one fulfilment for each shipment, and its echo changes nothing': eachOrder((history) =>
      checkFulfilments(history, saleOf.of(saleIn(history.events) ?? '')[0]),
    ),
    'each tracking mail arrived, under one Message-ID': eachOrder((history) =>
      checkMail(history, mailsTo.of(history.events[0]?.personal?.customer?.email)),
    ),
    "the feed reader saw each event once, in its order's sequence": eachOrder((history) =>
      checkFeed(history, sightingsOf.of(history.id)),
    ),
    'the projection equals the log': eachOrder((history) => checkProjection(history, tallyOf.of(history.id))),
    'no request got a 500, and no process crashed': [...checkConduct(evidence)],
  };
}

/** Every finding, in one list. */
export const findings = (evidence: Evidence): string[] => Object.values(check(evidence)).flat();
