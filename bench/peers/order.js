// What every peer knows about an order. None has authentication, gates beyond the payment, signatures or a feed.
import { randomUUID } from 'node:crypto';

const STEPS = {
  placed: { to: 'paid', hook: 'pick_list' },
  paid: { to: 'assembled', hook: 'shipping_label' },
  assembled: { to: 'packaged', hook: 'ups_pickup' },
  packaged: { to: 'shipped', hook: 'send_tracking_code' },
  shipped: { to: 'received', hook: 'book_income' },
};

export const POOL_SIZE = Number(process.env.PEER_POOL_SIZE);

export function newOrder(contents) {
  const total = contents.lines.reduce((sum, line) => sum + line.quantity * line.unit_price, contents.shipping);
  return { id: randomUUID(), state: 'placed', version: 1, contents: { ...contents, total } };
}

/** The transition that `command` makes, and its hook. */
export function decide(order, command) {
  const step = STEPS[order.state];
  if (step?.to !== command.to) throw new Error(`An order that is ${order.state} cannot become ${command.to}`);
  if (step.to === 'paid' && command.data.payment.amount !== order.contents.total) throw new Error('Wrong amount');
  return step;
}

export function advanced(order, state) {
  return { ...order, state, version: order.version + 1 };
}
