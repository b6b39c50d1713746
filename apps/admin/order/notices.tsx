import type { Order } from '#client';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { toast } from '../ui/toasts.tsx';

let show: ((messages: string[]) => void) | undefined;

export const noticesOf = ({ notices = [] }: Order): string[] => notices.map(({ message }) => message);

/** Reports how a command ended: with the reply's notices if it has any, and otherwise with `success`. */
export function announce(reply: Order, success: string): void {
  if (reply.notices?.length) show?.(noticesOf(reply));
  else toast('success', success);
}

/** A dialog, since a toast can be missed, and the next one replaces it. */
export function Notices(): ReactNode {
  const [messages, setMessages] = useState<string[]>();
  useEffect(() => void (show = setMessages), []);
  const close = (): void => setMessages(undefined);
  return (
    messages && (
      <Dialog title="Before you go on" onClose={close}>
        <div className="form">
          <div className="form-body">
            <Notice tone="warning">
              <Messages messages={messages} />
            </Notice>
          </div>
          <div className="form-foot">
            <Button variant="primary" onClick={close}>
              Understood
            </Button>
          </div>
        </div>
      </Dialog>
    )
  );
}
