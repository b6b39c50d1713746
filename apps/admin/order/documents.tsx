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
  if (documents.error)
    return <span className="mistake">The documents could not be listed. {documents.error.message}</span>;
  return documents.data?.map(({ name }) => (
    <ActionButton key={name} icon={FileDown} action={() => client.orders.document(order.id, name).then(saveFile)}>
      {humanize(name)}
    </ActionButton>
  ));
}
