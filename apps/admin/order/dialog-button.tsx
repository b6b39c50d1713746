import type { Order } from '#client';
import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button.tsx';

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

/** Opens a dialog on the order as it stood at the press. Its command carries that version, so a colleague's change refuses it. */
export function DialogButton({ order, label, icon, small = true, offered, children }: Props): ReactNode {
  const [seen, setSeen] = useState<Order>();
  return (
    <>
      {offered && (
        <Button small={small} icon={icon} onClick={() => setSeen(order)}>
          {label}
        </Button>
      )}
      {seen && children(seen, () => setSeen(undefined))}
    </>
  );
}
