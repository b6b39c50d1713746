import type { Order } from '#client';
import { useQuery } from '@tanstack/react-query';
import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { humanize } from '../format/words.ts';
import { useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { saveFile } from '../ui/save-file.ts';

export function Documents({ order }: { order: Order }): ReactNode {
  const { client } = useSession();
  const documents = useQuery({
    queryKey: ['order', order.id, 'documents'],
    queryFn: ({ signal }) => client.orders.documents(order.id).all({ signal }),
  });
  const names = documents.data?.map(({ name }) => name) ?? [];
  if (documents.error)
    return <p className="card-foot mistake">The documents could not be listed. {documents.error.message}</p>;
  if (names.length === 0) return null;
  return (
    <div className="card-foot" role="group" aria-label="Documents">
      {names.map((name) => (
        <ActionButton
          key={name}
          small
          icon={FileDown}
          action={() => client.orders.document(order.id, name).then(saveFile)}
        >
          {humanize(name)}
        </ActionButton>
      ))}
    </div>
  );
}
