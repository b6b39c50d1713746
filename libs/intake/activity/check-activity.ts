import { countUnits, limits, type Line, meaningIn, furthestBehind, stateFacts, type Units } from '#orders';
import type { Importable, ShopOrder } from '#shops';
import type { Activity } from './activity.ts';
import { moneyOf } from './money.ts';
import type { PlannedImport } from './record-activity.ts';
import { partedRoutes, routeOf } from './routes.ts';

const SHARES = "These orders were edited, and each line's share of their discount and tax is worked out anew";
const COLLECTING =
  'A label of these orders collects cash on delivery. That is not carried over, so a new label would collect it again';
const DEADLINES = 'The deadlines of these orders count from this import';
const MEMORY = 'The workflow of these orders remembers steps, and its gates will not see those made before this import';

const isEmptied = (line: Line | null): boolean => line?.quantity === 0;

/** An edit leaves a line of no units, which a new order may not have. So one free unit stands in while it is checked. */
export function withoutEmptiedLines(order: ShopOrder): ShopOrder {
  const { lines } = order.contents;
  if (!Array.isArray(lines) || !lines.some(isEmptied)) return order;
  const isPriced = ({ unit_price }: Line): boolean => Number.isSafeInteger(unit_price) && unit_price >= 0;
  const standIns = lines.map((line) =>
    isEmptied(line) && isPriced(line) ? { ...line, quantity: 1, unit_price: 0 } : line,
  );
  return { ...order, contents: { ...order.contents, lines: standIns } };
}

/** Fits what has become of an order to its workflow and lines. `stated` are the lines as the file has them. */
export function checkActivity(
  checked: Importable,
  stated: Line[],
  activity: Activity,
  findings: { problems: string[]; remarks: string[] },
): PlannedImport {
  const { problems, remarks } = findings;
  const lines = checked.contents.lines.map((line, at) =>
    stated[at]?.quantity === 0 ? { ...line, quantity: 0, unit_price: stated[at].unit_price } : line,
  );
  const order = { ...checked, contents: { ...checked.contents, lines } };
  const { workflow, path } = order.plan;
  const state = path.at(-1)?.to ?? workflow.initial;
  const money = moneyOf(activity, order, meaningIn(workflow, state) === 'cancelled', problems);
  const planned = { order, activity, money, ...routesOf(order, state, activity, problems) };
  checkUnits(planned, problems);
  if (planned.shipments.length > 1 && problems.length === 0) {
    const positions = planned.shipments.map(({ state = '', previous_state }) => {
      const { means, final } = stateFacts(workflow, state, new Date().toISOString());
      return { state, previous_state, means, finished: final };
    });
    const reached = furthestBehind(workflow, positions).state;
    if (reached !== state) problems.push(`By its shipments the order would arrive as ${reached}, and not as ${state}`);
  }

  const { discount, tax, shipping_tax = 0 } = order.contents;
  const isShared = discount > 0 || (tax > shipping_tax && lines.some((line) => line.tax === undefined));
  if (activity.edited_at && isShared && lines.filter((line) => !isEmptied(line)).length > 1) remarks.push(SHARES);
  if (planned.shipments.some((one) => workflow.deadline(one.state ?? ''))) remarks.push(DEADLINES);
  const isUnderWay = state !== workflow.initial && !workflow.finalStates.includes(state);
  if (isUnderWay && workflow.transitions.some(({ remember }) => remember)) remarks.push(MEMORY);
  if (money.balance > 0 && planned.shipments.some(({ collect }) => collect)) remarks.push(COLLECTING);
  return planned;
}

/** An order of one shipment is where its own columns say. */
function routesOf(
  { plan, history }: Importable,
  state: string,
  { shipments = [] }: Activity,
  problems: string[],
): Pick<PlannedImport, 'shared' | 'shipments'> {
  if (shipments.length > 1) {
    const { shared, own } = partedRoutes(plan.workflow, shipments, problems);
    return { shared, shipments: shipments.map((shipment, at) => ({ ...shipment, steps: own[at] ?? [] })) };
  }
  const { previous_state, parcels, tracking_number, carrier } = history;
  const only = { ...shipments[0], state, previous_state, parcels, tracking_number, carrier };
  const route = routeOf(plan.workflow, only) ?? plan.path;
  const paying = route.findIndex(({ to }) => to === 'paid');
  // A workflow without `paid` takes its payment with the first step, unless that ends the order.
  const shared = paying >= 0 ? paying + 1 : Number(route.length > 1 || !plan.workflow.finalStates.includes(state));
  return { shared: route.slice(0, shared), shipments: [{ ...only, steps: route.slice(shared) }] };
}

/** Each unit that is owed is in one live shipment, and no more came back than left. */
function checkUnits(
  { order: { contents, plan }, shipments, shared, activity }: PlannedImport,
  problems: string[],
): void {
  const all = contents.lines.flatMap(({ quantity, requires_shipping }, line) =>
    requires_shipping === false ? [] : { line, quantity },
  );
  const returned = (activity.returns ?? []).map((one) => ({ ...one, counts: one.state !== 'cancelled' }));
  for (const listed of [shipments.flatMap(({ lines = [] }) => lines), returned.flatMap(({ lines }) => lines)]) {
    if (listed.length > limits.listedLines)
      return void problems.push(`Its shipments or returns list more than ${limits.listedLines} lines`);
    const stray = listed.find(({ line }) => line >= contents.lines.length);
    if (stray) return void problems.push(`A shipment or a return names line ${stray.line + 1}, which the order lacks`);
  }
  if (shipments.length > 1 && shipments.some(({ lines }) => !lines))
    return void problems.push('A shipment lacks its lines');

  const passes = (one: (typeof shipments)[number], meaning: string): boolean =>
    [...shared, ...one.steps].some(({ to }) => meaningIn(plan.workflow, to) === meaning);
  const hasLeft = (one: (typeof shipments)[number]): boolean =>
    passes(one, 'shipped') || (!passes(one, 'cancelled') && plan.workflow.finalStates.includes(one.state ?? ''));
  const count = (some: { lines?: Units[] }[]): Map<number, number> =>
    countUnits(some.flatMap(({ lines = all }) => lines));
  const live = shipments.filter((one) => !passes(one, 'cancelled'));
  const [inLive, here, left] = [
    count(live),
    count(live.filter((one) => !hasLeft(one))),
    count(shipments.filter(hasLeft)),
  ];
  // Units that have left may have been credited, and then sent again.
  for (const { line, quantity } of live.length > 0 ? all : []) {
    if ((inLive.get(line) ?? 0) < quantity || (here.get(line) ?? 0) > quantity + (left.get(line) ?? 0)) {
      problems.push(`The shipments do not hold the ${quantity} of line ${line + 1}`);
    }
  }
  for (const [line, quantity] of count(returned.filter(({ counts }) => counts))) {
    if (quantity > (left.get(line) ?? 0)) problems.push(`More of line ${line + 1} comes back than has shipped`);
  }
}
