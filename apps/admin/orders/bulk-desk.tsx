import type { Client, JsonObject, Order } from '#client';
import type { ReactNode } from 'react';
import { orderName, plural } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { useSession } from '../session/session.ts';
import { BulkButton, BulkDialog, type BulkProps, sendEach } from './bulk-dialog.tsx';
import { REASON } from './order-fields.ts';

interface DeskCommand extends Pick<BulkProps, 'done' | 'check'> {
  label: string;
  fields: Field[];
  suits: (order: Order) => boolean;
  /** What is shown of an order before it is sent. */
  remark?: (order: Order) => string;
  send: (client: Client, order: Order, typed: JsonObject) => Promise<Order>;
}

const tagsIn = (text: unknown): string[] =>
  typeof text === 'string' ? text.split(',').flatMap((tag) => tag.trim() || []) : [];

const holdsOf = ({ holds }: Order): Order['holds'] => holds.filter(({ released_at }) => !released_at);

const COMMANDS: DeskCommand[] = [
  {
    label: 'Tag',
    done: 'tagged',
    fields: [
      { name: 'add', label: 'Tags to add', kind: 'text', hint: 'With commas between them.' },
      { name: 'remove', label: 'Tags to remove', kind: 'text' },
    ],
    check: ({ add, remove }) => (tagsIn(add).length + tagsIn(remove).length > 0 ? [] : [['add', 'can’t be blank']]),
    suits: () => true,
    send: (client, { id }, { add, remove }) => client.orders.tag(id, { add: tagsIn(add), remove: tagsIn(remove) }),
  },
  {
    label: 'Hold',
    done: 'held',
    fields: [REASON, { name: 'until', label: 'Until', kind: 'time', hint: 'Without it, until someone releases it.' }],
    check: ({ until }) =>
      typeof until === 'string' && Date.parse(until) <= Date.now() ? [['until', 'is in the past']] : [],
    suits: ({ finished }) => !finished,
    send: (client, { id }, typed) => client.orders.hold(id, typed as { reason: string }),
  },
  {
    label: 'Release',
    done: 'released',
    fields: [],
    suits: ({ held }) => held,
    remark: (order) =>
      holdsOf(order)
        .map(({ reason }) => reason)
        .join('; '),
    async send(client, order) {
      // Only the holds that were shown are released.
      for (const { number } of holdsOf(order)) order = await client.orders.releaseHold(order.id, number);
      return order;
    },
  },
];

/** Tags, holds and releases the ticked orders. */
export function BulkDesk({ orders: all, onSent }: { orders: Order[]; onSent: () => void }): ReactNode {
  const { client } = useSession();
  const describe = (order: Order) => ({ order_id: order.id, name: orderName(order) });
  return COMMANDS.map(({ label, suits, remark, send, ...form }) => {
    const orders = all.filter(suits);
    const count = plural(orders.length, 'order');
    const dialog = (onClose: BulkProps['onClose']): ReactNode => (
      <BulkDialog
        {...form}
        title={`${label}: ${count}`}
        verb={`${label} ${count}`}
        send={(typed) => sendEach(orders, describe, (order) => send(client, order, typed))}
        onClose={onClose}
      >
        {remark && (
          <ul className="steps">
            {orders.map((order) => (
              <li key={order.id}>
                <strong>{orderName(order)}</strong>
                <span className="muted">{remark(order)}</span>
              </li>
            ))}
          </ul>
        )}
      </BulkDialog>
    );
    return (
      orders.length > 0 && (
        <BulkButton key={label} dialog={dialog} onSent={onSent}>
          {label}
        </BulkButton>
      )
    );
  });
}
