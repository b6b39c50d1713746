import type { Address, Order } from '#client';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { countryName, formatCount, humanize } from '../format/words.ts';
import { useRole } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Card, Facts } from '../ui/page.tsx';
import { Money, RawJson } from '../ui/values.tsx';
import { AmendDialog } from './amend-dialog.tsx';

export function Recipient({ order, editable }: { order: Order; editable: boolean }): ReactNode {
  const [amending, setAmending] = useState<Order>();
  const { customer, shipping_address: address } = order;
  const correct = useRole('operator') && editable && !order.finished && (
    <Button small icon={Pencil} onClick={() => setAmending(order)}>
      Correct
    </Button>
  );
  const missing = (
    <span className="muted">
      {order.erased ? 'Erased' : order.requires_shipping ? 'No address yet' : 'No shipping needed'}
    </span>
  );

  return (
    <Card title="Customer and address" actions={correct}>
      <Facts
        facts={[
          ['Name', customer?.name],
          ['E-mail', customer?.email],
          ['Phone', customer?.phone],
          ['Ships to', address ? <address>{addressLines(address).join('\n')}</address> : missing],
        ]}
      />
      {amending && <AmendDialog order={amending} onClose={() => setAmending(undefined)} />}
    </Card>
  );
}

function addressLines({ name, company, line1, line2, city, region, postal_code, country }: Address): string[] {
  const place = [city, region, postal_code].filter(Boolean).join(', ');
  return [name, company, line1, line2, place, country && countryName(country)].filter((line): line is string => !!line);
}

export function Shipment({ order }: { order: Order }): ReactNode {
  const { payment, parcels, carrier, tracking_number } = order;
  const paid = payment && (
    <>
      <Money amount={payment.amount} currency={payment.currency} />
      {payment.reference && <span className="muted"> · {payment.reference}</span>}
    </>
  );
  return (
    <Card title="Payment and shipment">
      <Facts
        facts={[
          ['Payment', paid ?? <span className="muted">None recorded</span>],
          ['Parcels', parcels.map(({ weight_grams }) => `${formatCount(weight_grams)} g`).join(', ')],
          ['Carrier', carrier && humanize(carrier)],
          ['Tracking', tracking_number && <code>{tracking_number}</code>],
        ]}
      />
    </Card>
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
