import type { Verification } from '#client';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { ShieldAlert, ShieldCheck, ShieldQuestion } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../session/session.ts';
import { Messages, Notice } from '../ui/notice.tsx';

function useVerification(id: string): UseQueryResult<Verification> {
  const { client } = useSession();
  return useQuery({
    queryKey: ['order', id, 'verification'],
    queryFn: ({ signal }) => client.orders.verify(id, { signal }),
  });
}

export function Verified({ id }: { id: string }): ReactNode {
  const { data, error } = useVerification(id);
  if (error) {
    return (
      <span className="verdict" data-tone="warning" title={error.message}>
        <ShieldQuestion /> Could not verify
      </span>
    );
  }
  if (!data) return <span className="verdict muted">Verifying…</span>;
  return data.ok ? (
    <span className="verdict" data-tone="success" title="Every signature holds, and the order agrees with its events">
      <ShieldCheck /> History verified
    </span>
  ) : (
    <span className="verdict" data-tone="danger">
      <ShieldAlert /> History damaged
    </span>
  );
}

export function Damage({ id }: { id: string }): ReactNode {
  const { data } = useVerification(id);
  if (!data || data.ok) return null;
  return (
    <Notice tone="danger">
      <strong>This order’s history is not as it was written. </strong>
      <Messages messages={data.problems.map(({ seq, message }) => (seq ? `Event ${seq}: ${message}` : message))} />
      <p>
        Put its goods aside, and tell whoever runs Waybill. <code>waybill verify</code> says what differs, and{' '}
        <code>waybill rebuild</code> restores the order from its events. If those were changed too, it takes a backup.
      </p>
    </Notice>
  );
}
