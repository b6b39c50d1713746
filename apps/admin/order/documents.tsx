import type { Order } from '#client';
import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { humanize } from '../format/words.ts';
import { useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { saveFile } from '../ui/save-file.ts';
import { useHooks } from './queries.ts';

export function Documents({ order }: { order: Order }): ReactNode {
  const { client } = useSession();
  const hooks = useHooks(order.id).data ?? [];
  const hasPickList = hooks.some(({ hook, status }) => hook === 'pick_list' && status === 'succeeded');
  const names = [...(hasPickList ? ['pick_list'] : []), ...(order.label ? ['shipping_label'] : [])];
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
