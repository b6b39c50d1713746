// The checker imports none of Waybill's code. It knows the workflow and the signatures from their description alone.
import { checkCommands, checkConduct } from './commands.ts';
import { checkFeed, checkHooks, checkLabels, checkLedger, checkMail } from './effects.ts';
import { grouped, type Evidence } from './evidence.ts';
import { checkPath, checkReplay, checkSignatures, type History } from './history.ts';

/** Each rule, with what breaks it. */
export function check(evidence: Evidence) {
  const { orders, events, hooks, ledger, feed } = evidence;
  const byOrder = <T extends { order_id: string }>(rows: T[]) => grouped(rows, ({ order_id }) => order_id);
  const [eventsOf, hooksOf, entriesOf, sightingsOf] = [byOrder(events), byOrder(hooks), byOrder(ledger), byOrder(feed)];
  const rowOf = grouped(orders, ({ id }) => id);
  const mailsTo = grouped(evidence.mails, ({ to }) => to);
  // A label's reference begins with the last 24 digits of its order's id.
  const shipmentsOf = grouped(evidence.shipments, ({ reference }) => reference.slice(0, 24).toLowerCase());
  const tail = (id: string): string => id.replaceAll('-', '').slice(-24);

  const ids = new Set([rowOf, eventsOf, hooksOf, entriesOf, sightingsOf].flatMap(({ keys }) => keys));
  const histories = [...ids].map((id): History => ({ id, events: eventsOf.of(id), row: rowOf.of(id)[0] }));
  const eachOrder = (rule: (history: History) => Iterable<string>): string[] =>
    histories.flatMap((history) => [...rule(history)].map((finding) => `order ${history.id}: ${finding}`));

  return {
    'every acknowledged command is in the log once, and no refused one is': [...checkCommands(evidence)],
    'each history is a legal path': eachOrder(checkPath),
    'each history verifies': eachOrder((history) => checkSignatures(history, evidence.secret)),
    'each history replays to its order row': eachOrder(checkReplay),
    'each due hook has one recorded outcome': eachOrder((history) => checkHooks(history, hooksOf.of(history.id))),
    'the carrier holds at most one live label for an order, and it is the right one': eachOrder((history) =>
      checkLabels(history, shipmentsOf.of(tail(history.id))),
    ),
    'the ledger balances, with each received order once': eachOrder((history) =>
      checkLedger(history, entriesOf.of(history.id)),
    ),
    'each tracking mail arrived, under one Message-ID': eachOrder((history) =>
      checkMail(history, mailsTo.of(history.events[0]?.personal?.customer?.email)),
    ),
    "the feed reader saw each event once, in its order's sequence": eachOrder((history) =>
      checkFeed(history, sightingsOf.of(history.id)),
    ),
    'no request got a 500, and no process crashed': [...checkConduct(evidence)],
  };
}

/** Every finding, in one list. */
export const findings = (evidence: Evidence): string[] => Object.values(check(evidence)).flat();
