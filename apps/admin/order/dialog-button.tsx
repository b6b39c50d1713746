import type { Order } from '#client';
import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { SeenOrder } from './seen-order.tsx';

export interface OrderDialogProps {
  order: Order;
  onClose: () => void;
}

interface Props {
  order: Order;
  label: string;
  icon?: LucideIcon;
  small?: boolean;
  /** Without it there is no button, but a dialog that is open stays. */
  offered: boolean;
  children: (seen: Order, close: () => void) => ReactNode;
}

/** Opens a dialog on the order as it stood at the press. Its command carries that version, so nobody acts on a change unseen. */
export function DialogButton({ order, label, icon, small = true, offered, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      {offered && (
        <Button small={small} icon={icon} onClick={() => setOpen(true)}>
          {label}
        </Button>
      )}
      {isOpen && <SeenOrder order={order}>{(seen) => children(seen, () => setOpen(false))}</SeenOrder>}
    </>
  );
}
