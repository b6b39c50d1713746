import type { Order } from '#client';
import { type ReactNode, useState } from 'react';
import { formatCount } from '../format/words.ts';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/page.tsx';
import { Money } from '../ui/values.tsx';

const FIRST_LINES = 8;

export function Lines({ order }: { order: Order }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const lines = showsAll ? order.lines : order.lines.slice(0, FIRST_LINES);
  const money = (amount: number): ReactNode => <Money amount={amount} currency={order.currency} />;
  const charges: [string, number][] = [
    ['Discount', -order.discount],
    ['Shipping', order.shipping],
    [order.tax_included ? 'Tax, included' : 'Tax', order.tax],
    ['Adjustment', order.adjustment],
  ];
  const more = lines.length < order.lines.length && (
    <Button small onClick={() => setShowsAll(true)}>
      Show all {formatCount(order.lines.length)}
    </Button>
  );

  return (
    <Card title="Lines" actions={more}>
      <ul className="bill">
        {lines.map(({ name, sku, quantity, unit_price, discount }, index) => (
          <li key={index}>
            <div>
              {name}
              <div className="muted">
                {sku && `${sku} · `}
                {formatCount(quantity)} × {money(unit_price)}
                {discount > 0 && <> − {money(discount)}</>}
              </div>
            </div>
            {money(quantity * unit_price - discount)}
          </li>
        ))}
      </ul>
      <ul className="bill sums">
        {charges.map(
          ([name, amount]) =>
            amount !== 0 && (
              <li key={name} className="muted">
                {name} {money(amount)}
              </li>
            ),
        )}
        <li>
          <strong>Total</strong> <strong>{money(order.total)}</strong>
        </li>
      </ul>
    </Card>
  );
}
