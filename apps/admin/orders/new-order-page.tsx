import type { JsonObject, Order } from '#client';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { humanize, orderName } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { Form } from '../forms/form.tsx';
import { useOrder } from '../order/queries.ts';
import { choicesOf, useShops, useWarehouses } from '../session/business.ts';
import { useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Money } from '../ui/values.tsx';
import { objectionsToAmounts, objectionsToRecipient } from './objections.ts';
import { draftFrom, runningTotal } from './order-draft.ts';
import { ADDRESS, CHARGES, CUSTOMER, linesLike, WISHES } from './order-fields.ts';
import { Placing } from './placing.ts';

const LAST_CURRENCY = 'waybill.currency';

export function NewOrderPage(): ReactNode {
  const [{ copy }] = useFilters('copy');
  return copy ? <Copy key={copy} id={copy} /> : <NewOrderForm />;
}

function Copy({ id }: { id: string }): ReactNode {
  return <Loaded query={useOrder(id)}>{(order) => <NewOrderForm original={order} />}</Loaded>;
}

function NewOrderForm({ original }: { original?: Order }): ReactNode {
  const { client, caller, workflows, decimals } = useSession();
  const [, navigate] = useLocation();
  const [placing] = useState(
    () => new Placing(client, caller.actor, original ? `copy of ${original.id}` : 'new order'),
  );
  const [kept, setKept] = useState(placing.draft);
  const [earlier, setEarlier] = useState<Order>();
  const choices = workflows
    .filter(({ current }) => current)
    .map(({ name }) => ({ value: name, label: humanize(name) }));
  const currencies = [...decimals.keys()].sort().map((code) => ({ value: code, label: code }));

  const [shops, warehouses] = [choicesOf(useShops()), choicesOf(useWarehouses())];
  const hint = 'The order gets its brand and its warehouse.';
  const shop: Field = { name: 'shop', label: 'Shop', kind: 'choice', choices: shops, hint, span: 2 };
  const warehouse: Field = { name: 'warehouse', label: 'Warehouse', kind: 'choice', choices: warehouses, span: 2 };

  const fields: Field[] = [
    { name: 'reference', label: 'Reference', kind: 'text', span: 2 },
    { name: 'currency', label: 'Currency', kind: 'choice', choices: currencies, required: true, span: 2 },
    ...(choices.length > 1 ? [{ name: 'workflow', label: 'Workflow', kind: 'choice', choices, span: 2 } as const] : []),
    ...(shops.length > 0 ? [shop] : []),
    linesLike(original?.lines ?? [], warehouses.length > 1 ? [warehouse] : []),
    ...CHARGES,
    ...WISHES,
    CUSTOMER,
    ADDRESS,
  ];
  const blank = {
    currency: localStorage.getItem(LAST_CURRENCY) ?? '',
    lines: [{ quantity: '1' }],
    requires_shipping: true,
    payment_terms: 'prepaid',
  };
  const summary = original
    ? `A copy of ${orderName(original)}, without its discounts, tax and note.`
    : 'A currency and one line are enough. The gates ask for the rest when it is needed.';

  function finish(order: Order): void {
    placing.drop();
    localStorage.setItem(LAST_CURRENCY, order.currency);
    navigate(`/orders/${order.id}`);
  }

  function startAfresh(): void {
    placing.drop();
    setKept(undefined);
  }

  return (
    <Page title="New order" summary={summary}>
      {kept && (
        <div className="sheet">
          <Notice
            tone={placing.mayBePlaced ? 'warning' : 'info'}
            action={
              <Button small onClick={startAfresh}>
                Start afresh
              </Button>
            }
          >
            This is what you typed earlier.
            {placing.mayBePlaced &&
              ' You sent it, and no reply came. Press “Place order” again: it is placed only once.'}
          </Notice>
        </div>
      )}
      <div className="card sheet">
        <Form
          key={kept ? 'kept' : 'fresh'}
          fields={fields}
          initial={kept ?? (original ? draftFrom(original, decimals.get(original.currency) ?? 0) : blank)}
          verb="Place order"
          onChange={(draft) => placing.keep({ draft })}
          onClose={() => navigate(original ? `/orders/${original.id}` : '/orders')}
          check={(typed) => [
            ...objectionsToAmounts(typed),
            ...(typed.requires_shipping ? objectionsToRecipient(typed) : []),
          ]}
          outcome={totalOf}
          submit={async (typed) => {
            const { order, isEarlier } = await placing.place(typed);
            if (isEarlier) setEarlier(order);
            else finish(order);
          }}
        />
      </div>
      {earlier && (
        <Dialog title={`Order ${orderName(earlier)} was placed already`} onClose={() => setEarlier(undefined)}>
          <p className="form-body">
            Your earlier attempt went through, although its reply was lost. What you changed since is not in that order.
          </p>
          <div className="form-foot">
            <Button
              onClick={() => {
                placing.renew();
                setEarlier(undefined);
              }}
            >
              Keep the form for a second order
            </Button>
            <Button variant="primary" onClick={() => finish(earlier)}>
              Open the order
            </Button>
          </div>
        </Dialog>
      )}
    </Page>
  );
}

function totalOf(typed: JsonObject): ReactNode {
  const total = runningTotal(typed);
  if (total === undefined || typeof typed.currency !== 'string') return null;
  return (
    <strong>
      Total <Money amount={total} currency={typed.currency} />
    </strong>
  );
}
