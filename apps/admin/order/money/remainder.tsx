import type { ReactNode } from 'react';
import { useMoney } from '../../ui/values.tsx';

/** The balance that a refund would leave, unless it is 0. */
export function Remainder({ balance, currency }: { balance: number; currency: string }): ReactNode {
  const money = useMoney(currency);
  if (balance === 0) return null;
  return (
    <div className="hint">
      {money(Math.abs(balance))} stays {balance > 0 ? 'due' : 'owed back'}.
    </div>
  );
}
