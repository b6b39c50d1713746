import type { Command, JsonObject, Order, Transition, Workflow, WriteOptions } from '#client';
import { CircleAlert, CircleCheck, Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { eventLabel, orderName, plural } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { Form } from '../forms/form.tsx';
import { schemaFields } from '../forms/schema-fields.ts';
import { leavingWith } from '../order/action.ts';
import { fetchOrders, whyKeptBack } from '../order/keep-back.ts';
import { noticesOf } from '../order/notices.tsx';
import { workflowOf } from '../pack/job.ts';
import { useRole, useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Messages } from '../ui/notice.tsx';
import { StateBadge } from './state-badge.tsx';

export function BulkActions({
  orders,
  onPrint,
  onClear,
}: {
  orders: Order[];
  onPrint: () => void;
  onClear: () => void;
}): ReactNode {
  const { workflows } = useSession();
  const [event, setEvent] = useState<string>();
  const [isOperator, isPacker] = [useRole('operator'), useRole('packer')];
  const possible = orders.flatMap((order) => transitionsFrom(order, workflows));
  const events = new Set(
    possible.filter(({ packers }) => isOperator || (isPacker && packers)).map((each) => each.event),
  );
  if (orders.length === 0) return null;

  function close(wasSent: boolean): void {
    setEvent(undefined);
    if (wasSent) onClear();
  }

  return (
    <div className="selection" role="group" aria-label="Selected orders">
      <strong>{orders.length} selected</strong>
      {[...events].map((each, index) => (
        <Button key={each} variant={index === 0 ? 'primary' : undefined} onClick={() => setEvent(each)}>
          {eventLabel(each)}
        </Button>
      ))}
      <Button icon={Printer} onClick={onPrint}>
        Print
      </Button>
      <Button variant="quiet" onClick={onClear}>
        Clear
      </Button>
      {event && <BulkDialog event={event} orders={orders} onClose={close} />}
    </div>
  );
}

function transitionsFrom(order: Order, workflows: Workflow[]): Transition[] {
  return workflowOf({ workflows }, order)?.transitions.filter(({ from }) => from === order.state) ?? [];
}

const PAID_IN_FULL: Field = {
  name: 'payment',
  kind: 'flag',
  label: 'Record the unpaid ones as paid in full',
  hint: 'Without this, an order that needs a payment is refused. A new order that pays later stays unpaid.',
};

/** An order as its command left it, or why it was not moved. */
interface Result {
  before: Order;
  after?: Order;
  messages: string[];
}

function BulkDialog(props: { event: string; orders: Order[]; onClose: (wasSent: boolean) => void }): ReactNode {
  const { event, orders } = props;
  const { client, workflows } = useSession();
  const [results, setResults] = useState<Result[]>();
  const close = (): void => props.onClose(results !== undefined);

  // Only what a transition cannot do without is asked for: the rest, such as a tracking number, differs for each order.
  const neededBy = (order: Order): Field[] =>
    schemaFields(transitionsFrom(order, workflows).find((each) => each.event === event)?.data ?? null)
      .filter((field) => field.required || field.name === 'payment' || field.name === 'reason')
      .map((field) => (field.name === 'payment' ? PAID_IN_FULL : field));
  const fields = [...new Map(orders.flatMap(neededBy).map((field) => [field.name, field])).values()];

  function commandFor(order: Order, typed: JsonObject): Command & { order_id: string } {
    const data = Object.fromEntries(
      Object.entries(typed).filter(([name]) => neededBy(order).some((field) => field.name === name)),
    );
    const paysLater = order.payment_terms !== 'prepaid' && order.previous_state === null;
    if (data.payment && order.balance > 0 && !paysLater)
      data.payment = { amount: order.balance, currency: order.currency };
    else delete data.payment;
    return { order_id: order.id, event, expected_version: order.version, data };
  }

  function leavingOf(order: Order): number[] {
    const steps = transitionsFrom(order, workflows).filter((each) => each.event === event && !each.back);
    return [...new Set(steps.flatMap(({ to }) => leavingWith({ order }, workflowOf({ workflows }, order), to)))];
  }

  async function send(typed: JsonObject, options: WriteOptions): Promise<void> {
    const now = await fetchOrders(
      client,
      orders.flatMap((order) => (leavingOf(order).length > 0 ? order.id : [])),
    );
    const judged = orders.map((before) => ({
      before,
      messages: [...new Set(leavingOf(before).flatMap((number) => whyKeptBack(now.get(before.id) ?? before, number)))],
    }));
    const going = judged.flatMap(({ before, messages }) => (messages.length > 0 ? [] : before));
    const commands = going.map((order) => commandFor(order, typed));
    const replies = commands.length > 0 ? await client.orders.transitionMany(commands, options) : [];
    setResults([
      ...judged.filter(({ messages }) => messages.length > 0),
      ...replies.map(({ order, problem }, index) => ({
        before: going[index] as Order,
        after: order,
        messages: order ? noticesOf(order) : (problem.full_messages ?? [problem.detail ?? problem.title]),
      })),
    ]);
  }

  const moved = results?.filter(({ after }) => after).length ?? 0;
  const summary = results
    ? `${moved} moved, ${results.length - moved} refused`
    : 'Each order is judged by its own gates, and a refusal stops no other.';
  return (
    <Dialog title={`${eventLabel(event)}: ${plural(orders.length, 'order')}`} summary={summary} onClose={close}>
      {results ? (
        <Results results={results} onClose={close} />
      ) : (
        <Form fields={fields} verb={`Send to ${plural(orders.length, 'order')}`} onClose={close} submit={send} />
      )}
    </Dialog>
  );
}

function Results({ results, onClose }: { results: Result[]; onClose: () => void }): ReactNode {
  const refusalsFirst = results.toSorted((a, b) => Number(a.messages.length === 0) - Number(b.messages.length === 0));
  return (
    <div className="form">
      <ul className="form-body results">
        {refusalsFirst.map(({ before, after, messages }) => {
          return (
            <li key={before.id}>
              {messages.length === 0 ? (
                <CircleCheck data-tone="success" />
              ) : (
                <CircleAlert data-tone={after ? 'warning' : 'danger'} />
              )}
              <Link href={`/orders/${before.id}`} className="reference">
                {orderName(before)}
              </Link>
              <div>
                {after && <StateBadge order={after} />}
                <Messages messages={messages} />
              </div>
            </li>
          );
        })}
      </ul>
      <div className="form-foot">
        <Button variant="primary" autoFocus onClick={onClose}>
          Done
        </Button>
      </div>
    </div>
  );
}
