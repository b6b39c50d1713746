import type { Order } from '#client';
import { Tag, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { FormDialog } from '../../forms/form.tsx';
import { useSession } from '../../session/session.ts';
import { ActionButton } from '../../ui/action-button.tsx';
import { toast } from '../../ui/toasts.tsx';
import { DialogButton } from '../dialog-button.tsx';

export function Tags({ order, editable }: { order: Order; editable: boolean }): ReactNode {
  const { client } = useSession();

  async function remove(tag: string): Promise<void> {
    await client.orders.tag(order.id, { remove: [tag] });
    const undo = (
      <ActionButton small done="The tag is back." action={() => client.orders.tag(order.id, { add: [tag] })}>
        Undo
      </ActionButton>
    );
    toast('success', `The tag “${tag}” is removed.`, undo);
  }

  return (
    <>
      {order.tags.map((tag) => (
        <span key={tag} className="tag">
          <Link href={`/orders?${new URLSearchParams({ tag })}`} dir="auto">
            {tag}
          </Link>
          {editable && (
            <ActionButton
              small
              variant="quiet"
              icon={X}
              aria-label={`Remove the tag ${tag}`}
              action={() => remove(tag)}
            />
          )}
        </span>
      ))}
      <DialogButton order={order} icon={Tag} label="Tag" offered={editable}>
        {({ id }, close) => (
          <FormDialog
            title="Tag the order"
            fields={[
              { name: 'tags', label: 'Tags', kind: 'text', required: true, hint: 'Put commas between several.' },
            ]}
            verb="Add"
            onClose={close}
            submit={({ tags = '' }, options) => {
              const add = (tags as string).split(',').filter((tag) => tag.trim());
              return client.orders.tag(id, { add }, options).then(close);
            }}
          />
        )}
      </DialogButton>
    </>
  );
}
