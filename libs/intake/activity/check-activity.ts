import { countUnits, furthestBehind, limits, type Line, meaningIn, type OrderHistory, stateFacts } from '#orders';
import { historyOf, type Importable, type ShopOrder } from '#shops';
import type { Activity } from './activity.ts';
import { moneyOf } from './money.ts';
import { routesOfShipments, type Routes, singleRoute } from './routes.ts';

type Shipment = Routes['shipments'][number];

const SHARES_REMARK = "These orders were edited, and each line's share of their discount and tax is worked out anew";
const COLLECTING_REMARK =
  'A label of these orders collects cash on delivery. That is not carried over, so a new label would collect it again';
const DEADLINES_REMARK = 'The deadlines of these orders count from this import';
const MEMORY_REMARK =
  'The workflow of these orders remembers steps, and its gates will not see those made before this import';

const isEmptied = (line: Line | null): boolean => line?.quantity === 0;

/**
 * An edit can leave a line with a quantity of 0, which the rules for a new order refuse. So each such line is replaced
 * by one free unit while the order is checked. `checkActivity` puts the real line back.
 */
export function withoutEmptiedLines(order: ShopOrder): ShopOrder {
  const { lines } = order.contents;
  if (!Array.isArray(lines) || !lines.some(isEmptied)) return order;
  const isPriced = ({ unit_price }: Line): boolean => Number.isSafeInteger(unit_price) && unit_price >= 0;
  const standIns = lines.map((line) =>
    isEmptied(line) && isPriced(line) ? { ...line, quantity: 1, unit_price: 0 } : line,
  );
  return { ...order, contents: { ...order.contents, lines: standIns } };
}

/**
 * Checks an order's activity against its workflow and its lines, and returns the history to import. `stated` are the
 * lines as the file has them, before `withoutEmptiedLines`.
 */
export function checkActivity(
  checked: Importable,
  stated: Line[],
  activity: Activity,
  { problems, remarks }: { problems: string[]; remarks: string[] },
): OrderHistory {
  const lines = checked.contents.lines.map((line, at) =>
    stated[at]?.quantity === 0 ? { ...line, quantity: 0, unit_price: stated[at].unit_price } : line,
  );
  const order = { ...checked, contents: { ...checked.contents, lines } };
  const { workflow, state } = order.plan;
  const { shipments: parts = [], returns, holds, edited_at } = activity;
  const { shared, shipments } =
    parts.length > 1 ? routesOfShipments(workflow, parts, problems) : singleRoute(order, parts[0]);
  const money = moneyOf(activity, order, shared, problems);
  const raised = money.balance > 0 ? money.balance : undefined;
  const edit = edited_at === undefined ? undefined : { occurred_at: edited_at, raised };
  const simple = historyOf(order);
  const times = { ...simple.times, fulfilled_at: order.history.fulfilled_at };
  const history = { ...simple, times, money, shared, shipments, returns, holds, edit };
  checkUnits(history, problems);
  if (shipments.length > 1 && problems.length === 0) {
    const positions = shipments.map(({ state, previous_state }) => {
      const { means, final } = stateFacts(workflow, state, new Date().toISOString());
      return { state, previous_state, means, finished: final };
    });
    const reached = furthestBehind(workflow, positions).state;
    if (reached !== state) problems.push(`By its shipments the order would arrive as ${reached}, and not as ${state}`);
  }

  const { discount, tax, shipping_tax = 0 } = order.contents;
  const isShared = discount > 0 || (tax > shipping_tax && lines.some((line) => line.tax === undefined));
  if (edited_at && isShared && lines.filter((line) => !isEmptied(line)).length > 1) remarks.push(SHARES_REMARK);
  if (shipments.some((one) => workflow.deadline(one.state))) remarks.push(DEADLINES_REMARK);
  const isUnderWay = state !== workflow.initial && !workflow.finalStates.includes(state);
  if (isUnderWay && workflow.transitions.some(({ remember }) => remember)) remarks.push(MEMORY_REMARK);
  if (money.balance > 0 && shipments.some(({ collect }) => collect)) remarks.push(COLLECTING_REMARK);
  return history;
}

/** Checks that each unit that is owed is in a shipment that is not cancelled, and that no more came back than left. */
function checkUnits(history: Routes & Omit<OrderHistory, 'shipments'>, problems: string[]): void {
  const { contents, workflow, shipments, shared, returns = [] } = history;
  const all = contents.lines.flatMap(({ quantity, requires_shipping }, line) =>
    requires_shipping === false ? [] : { line, quantity },
  );
  for (const listed of [
    shipments.flatMap(({ lines = [] }) => lines),
    shipments.flatMap(({ kept = [] }) => kept),
    shipments.flatMap(({ to_be_parted = [] }) => to_be_parted.flatMap(({ lines }) => lines)),
    returns.flatMap(({ lines }) => lines),
    returns.flatMap(({ credited = [] }) => credited),
  ]) {
    if (listed.length > limits.listedLines)
      return void problems.push(`Its shipments or returns list more than ${limits.listedLines} lines`);
    const stray = listed.find(({ line }) => line >= contents.lines.length);
    if (stray) return void problems.push(`A shipment or a return names line ${stray.line + 1}, which the order lacks`);
  }
  if (shipments.length > 1 && shipments.some(({ lines }) => !lines))
    return void problems.push('A shipment lacks its lines');

  const passes = (one: Shipment, meaning: string): boolean =>
    [...shared, ...one.transitions].some(({ to }) => meaningIn(workflow, to) === meaning);
  const hasLeft = (one: Shipment): boolean =>
    passes(one, 'shipped') || (!passes(one, 'cancelled') && workflow.finalStates.includes(one.state));
  const count = (some: Pick<Shipment, 'lines'>[]) => countUnits(some.flatMap(({ lines = all }) => lines));
  const live = shipments.filter((one) => !passes(one, 'cancelled'));
  const kept = shipments.map(({ kept = [] }) => ({ lines: kept }));
  const [inLive, left] = [count([...live, ...kept]), count(shipments.filter(hasLeft))];
  const here = count(live.filter((one) => !hasLeft(one)));
  // Units that have left may have been credited, and then sent again.
  for (const { line, quantity } of live.length > 0 ? all : []) {
    if ((inLive.get(line) ?? 0) < quantity || (here.get(line) ?? 0) > quantity + (left.get(line) ?? 0)) {
      problems.push(`The shipments do not hold the ${quantity} of line ${line + 1}`);
    }
  }
  for (const [line, quantity] of count(returns.filter(({ state }) => state !== 'cancelled'))) {
    if (quantity > (left.get(line) ?? 0)) problems.push(`More of line ${line + 1} comes back than has shipped`);
  }
}
