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
  /** Whether to show the button. A dialog that is already open stays open either way. */
  offered: boolean;
  children: (seen: Order, close: () => void) => ReactNode;
}

/**
 * A button that opens a dialog on the order as it was at the press. The dialog can send that version, so that nobody
 * acts on a change that they have not seen.
 */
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
