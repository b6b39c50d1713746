import type { Balance, Receivables } from '#client';
import { useQuery } from '@tanstack/react-query';
import { BookOpen, Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { periodOf } from '../format/time.ts';
import { humanize } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { Card, Page } from '../ui/page.tsx';
import { saveFile } from '../ui/save-file.ts';
import { Table } from '../ui/table.tsx';
import { Badge, Money } from '../ui/values.tsx';

export function LedgerPage(): ReactNode {
  const { client } = useSession();
  const [asking, setAsking] = useState(false);
  const books = useQuery({
    queryKey: ['list', 'balances'],
    queryFn: ({ signal }) =>
      Promise.all([client.ledger.balances().all({ signal }), client.ledger.receivables().all({ signal })]),
  });
  const journal = (
    <Button icon={Download} onClick={() => setAsking(true)}>
      Download the journal
    </Button>
  );

  return (
    <Page title="Ledger" summary="Booked orders in double entry, for each currency." actions={journal}>
      <Loaded query={books}>
        {([all, receivables]) =>
          all.length === 0 ? (
            <div className="card">
              <Empty icon={BookOpen} title="Nothing is booked yet">
                An order’s income is booked when it is received.
              </Empty>
            </div>
          ) : (
            <div className="halves">
              {[...new Set(all.map(({ currency }) => currency))].sort().map((currency) => (
                <Accounts
                  key={currency}
                  currency={currency}
                  balances={all.filter((each) => each.currency === currency)}
                  owed={receivables.find((each) => each.currency === currency)}
                />
              ))}
            </div>
          )
        }
      </Loaded>
      {asking && <JournalDialog onClose={() => setAsking(false)} />}
    </Page>
  );
}

function Accounts({
  currency,
  balances,
  owed,
}: {
  currency: string;
  balances: Balance[];
  owed?: Receivables;
}): ReactNode {
  const sum = (side: 'debit' | 'credit'): number => balances.reduce((total, balance) => total + balance[side], 0);
  const total = { account: 'total', currency, debit: sum('debit'), credit: sum('credit') };
  const money = (amount: number): ReactNode => <Money amount={amount} currency={currency} />;
  const balanceOf = ({ debit, credit }: Balance): ReactNode => (
    <>
      <strong>{money(Math.abs(debit - credit))}</strong>{' '}
      <span className="hint side">{debit !== credit && (debit > credit ? 'debit' : 'credit')}</span>
    </>
  );
  return (
    <Card title={currency} actions={<Verdict total={total} />}>
      <Table
        label={`Accounts in ${currency}`}
        rows={[...balances.toSorted((left, right) => right.debit - left.debit || right.credit - left.credit), total]}
        keyOf={(_, index) => index}
        columns={[
          { name: 'Account', cell: ({ account }) => humanize(account) },
          { name: 'Balance', kind: 'number', cell: balanceOf },
          { name: 'Debits', kind: 'number', cell: ({ debit }) => debit !== 0 && money(debit) },
          { name: 'Credits', kind: 'number', cell: ({ credit }) => credit !== 0 && money(credit) },
        ]}
      />
      {owed && (
        <div className="card-foot owed">
          <p>
            Owed by customers on booked orders: <strong>{money(owed.to_collect)}</strong>
          </p>
          <p>
            Owed back to customers: <strong>{money(owed.to_refund)}</strong>
          </p>
        </div>
      )}
    </Card>
  );
}

function Verdict({ total: { debit, credit } }: { total: Balance }): ReactNode {
  // Each order's total is below 2^53, but their sum need not be, and a JavaScript number then loses its last digits.
  if (!Number.isSafeInteger(debit)) return <Badge tone="warning">Rounded: the journal is exact</Badge>;
  return debit === credit ? <Badge tone="success">Balanced</Badge> : <Badge tone="danger">Out of balance</Badge>;
}

const DAYS: Field[] = [
  { name: 'from', label: 'First day', kind: 'date', span: 3 },
  { name: 'to', label: 'Last day', kind: 'date', span: 3 },
];

function JournalDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { client } = useSession();
  return (
    <FormDialog
      title="Download the journal"
      summary="Every entry as CSV. Days are those of your time zone; leave them empty for all."
      fields={DAYS}
      verb="Download"
      onClose={onClose}
      submit={async ({ from, to }: { from?: string; to?: string }) => {
        saveFile(await client.ledger.journal(periodOf(from, to)));
        onClose();
      }}
    />
  );
}
