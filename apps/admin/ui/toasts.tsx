import { X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { IconButton } from './button.tsx';
import { Notice } from './notice.tsx';

interface Toast {
  tone: 'success' | 'danger';
  message: string;
  action?: ReactNode;
}

const SUCCESS_MS = 4_000;
/** A toast that was raised before the page was drawn. */
let early: Toast | undefined;
let show = (toast: Toast): void => void (early = toast);

/** Says how an action ended. A success fades. A failure, or a message with a button, stays until it is dismissed or replaced. */
export function toast(tone: Toast['tone'], message: string, action?: ReactNode): void {
  show({ tone, message, action });
}

export function Toasts(): ReactNode {
  const [shown, setShown] = useState(early);

  useEffect(() => {
    [show, early] = [setShown, undefined];
    if (shown?.tone !== 'success' || shown.action) return;
    const timer = setTimeout(() => setShown(undefined), SUCCESS_MS);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <aside className="toasts" aria-label="Messages" aria-live="polite">
      {shown && (
        <Notice tone={shown.tone} action={<IconButton icon={X} label="Dismiss" onClick={() => setShown(undefined)} />}>
          {shown.message} {shown.action}
        </Notice>
      )}
    </aside>
  );
}
