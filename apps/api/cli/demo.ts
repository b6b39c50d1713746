import type { Orders } from '#engine';
import { type NewOrder, type Order, Problem } from '#orders';
import { Command } from 'commander';
import { SetupError } from '../setup-error.ts';
import { setUpDemo } from './demo-business.ts';
import { demoOrder } from './demo-orders.ts';
import { stories, type Story } from './demo-stories.ts';
import { withInstance } from './instance.ts';

/** How long an order stays in each state, so that the overview has times to show. */
const STAY_HOURS = [1, 5, 2, 7, 40];
const call = { actor: 'demo', waitSeconds: 10 };

export const demo = new Command('demo')
  .description('Add made-up orders in every state, with a shop, two warehouses and a rule of their own')
  .addHelpText('after', '\nExample:\n  waybill demo')
  .action(async () => {
    const states = await withInstance(async ({ engine, business, worker }) => {
      const { name } = engine.shipping.carrier;
      if (name !== 'built_in')
        throw new SetupError(
          `The demo would buy real labels from ${name}. Run it without that carrier's settings (such as UPS_CLIENT_ID), on another database.`,
        );
      await setUpDemo(business, call.actor);
      worker.start();
      return fill(engine.orders);
    });
    const counts = [...new Set(states)].map((state) => `${states.filter((other) => other === state).length} ${state}`);
    console.log(`Added ${states.length} orders: ${counts.join(', ')}.`);
  });

async function fill(orders: Orders): Promise<string[]> {
  const { data } = await orders.list({ q: 'DEMO', limit: 1000 });
  const first =
    Math.max(1000, ...data.map(({ reference }) => Number(/^DEMO-(\d{1,9})$/.exec(reference ?? '')?.[1] ?? 0))) + 1;
  const refusals = new Set<string>();
  const placed = await Promise.all(
    stories.map((story, index) => playStory(orders, demoOrder(index, `DEMO-${first + index}`), story, refusals)),
  );
  for (const refusal of refusals) console.error(refusal);
  return placed.map(({ state }) => state);
}

async function playStory(
  orders: Orders,
  input: NewOrder,
  { terms, steps, then = [] }: Story,
  refusals: Set<string>,
): Promise<Order> {
  const hoursLeft = (step: number): number => STAY_HOURS.slice(step, steps).reduce((sum, hours) => sum + hours, 1);
  const timeOf = (step: number): string => new Date(Date.now() - hoursLeft(step) * 3_600_000).toISOString();
  let order = await orders.place({ ...input, ...terms, occurred_at: timeOf(0) }, call);
  const payment = { reference: `PAY-${order.reference}`, amount: order.total, currency: order.currency };
  const commands = Array.from({ length: steps }, (_, step) => ({
    event: 'advance_order',
    data: step === 0 && order.payment_terms === 'prepaid' ? { payment } : {},
    occurred_at: timeOf(step + 1),
  }));
  try {
    for (const command of commands) order = await orders.transition(order.id, command, call);
    for (const twist of then) order = await twist(order, orders, call);
  } catch (error) {
    // A team's own gate may refuse a made-up order, which then stays where it is.
    if (!(error instanceof Problem) || error.status >= 500) throw error;
    refusals.add(`Some stay ${order.state}: ${error.message}`);
  }
  return order;
}
