import type { Address, Order } from '#client';
import { MessageSquareText, Pencil, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { countryName, humanize } from '../format/words.ts';
import { lacksRecipient } from '../orders/objections.ts';
import { Notice } from '../ui/notice.tsx';
import { Card, Facts } from '../ui/page.tsx';
import { RawJson } from '../ui/values.tsx';
import { AmendDialog, yetToLeave } from './amend-dialog.tsx';
import { DialogButton } from './dialog-button.tsx';

export function Recipient({ order, editable }: { order: Order; editable: boolean }): ReactNode {
  const { customer, shipping_address: address } = order;
  const correct = (
    <DialogButton order={order} icon={Pencil} label="Correct" offered={editable && !order.finished}>
      {(seen, close) => <AmendDialog order={seen} onClose={close} />}
    </DialogButton>
  );
  const missing = (
    <span className="muted">
      {order.erased ? 'Erased' : order.requires_shipping ? 'No address yet' : 'No shipping needed'}
    </span>
  );

  return (
    <Card title="Customer and address" className="recipient" actions={correct}>
      <Facts
        facts={[
          ['Name', customer?.name],
          ['E-mail', customer?.email],
          ['Phone', customer?.phone],
          ['Ships to', address ? <PostalAddress address={address} /> : missing],
          ['Billed to', order.billing_address && <PostalAddress address={order.billing_address} />],
        ]}
      />
    </Card>
  );
}

export function PostalAddress({ address }: { address: Address }): ReactNode {
  return <address>{addressLines(address).join('\n')}</address>;
}

function addressLines({ name, company, line1, line2, city, region, postal_code, country }: Address): string[] {
  const place = [city, region, postal_code].filter(Boolean).join(', ');
  return [name, company, line1, line2, place, country && countryName(country)].filter((line): line is string => !!line);
}

/** What whoever handles the order must see first: what the customer chose and wrote, and that its label lacks a name. */
export function Instructions({ order }: { order: Order }): ReactNode {
  const { shipping_method, note } = order;
  return (
    <>
      {lacksRecipient(order) && yetToLeave(order).length > 0 && (
        <Notice tone="warning">
          The address has no name for the label. Add a recipient or a company with “Correct”, on the order’s page.
        </Notice>
      )}
      {(shipping_method || note) && (
        <section className="card instructions" aria-label="From the customer">
          {shipping_method && (
            <p>
              <Truck /> <span className="unseen">Shipping method: </span>
              <strong dir="auto">{shipping_method}</strong>
            </p>
          )}
          {note && (
            <p>
              <MessageSquareText /> <span className="unseen">Note: </span>
              <span dir="auto">{note}</span>
            </p>
          )}
        </section>
      )}
    </>
  );
}

export function Details({ order: { id, workflow, metadata } }: { order: Order }): ReactNode {
  return (
    <Card title="Details">
      <Facts
        facts={[
          ['Id', <code>{id}</code>],
          ['Workflow', `${humanize(workflow.name)}, version ${workflow.version}`],
          ['Metadata', Object.keys(metadata).length > 0 && <RawJson value={metadata} />],
        ]}
      />
    </Card>
  );
}
