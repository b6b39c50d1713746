import type { NewOrder } from '#client';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { humanize } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { Form } from '../forms/form.tsx';
import { useSession } from '../session/session.ts';
import { Page } from '../ui/page.tsx';
import { ADDRESS, CHARGES, CUSTOMER, LINES } from './order-fields.ts';

const LAST_CURRENCY = 'waybill.currency';

export function NewOrderPage(): ReactNode {
  const { client, workflows, decimals } = useSession();
  const [, navigate] = useLocation();
  const choices = workflows
    .filter(({ current }) => current)
    .map(({ name }) => ({ value: name, label: humanize(name) }));
  const currencies = [...decimals.keys()].sort().map((code) => ({ value: code, label: code }));

  const fields: Field[] = [
    { name: 'reference', label: 'Reference', kind: 'text', span: 2 },
    { name: 'currency', label: 'Currency', kind: 'choice', choices: currencies, required: true, span: 2 },
    ...(choices.length > 1 ? [{ name: 'workflow', label: 'Workflow', kind: 'choice', choices, span: 2 } as const] : []),
    LINES,
    ...CHARGES,
    CUSTOMER,
    ADDRESS,
  ];

  return (
    <Page title="New order" summary="A currency and one line are enough. The gates ask for the rest when it is needed.">
      <div className="card sheet">
        <Form
          fields={fields}
          initial={{
            currency: localStorage.getItem(LAST_CURRENCY) ?? '',
            lines: [{ quantity: '1' }],
            requires_shipping: true,
          }}
          verb="Place order"
          onClose={() => navigate('/orders')}
          submit={async (typed, options) => {
            const order = await client.orders.create(typed as unknown as NewOrder, options);
            localStorage.setItem(LAST_CURRENCY, order.currency);
            navigate(`/orders/${order.id}`);
          }}
        />
      </div>
    </Page>
  );
}
