import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { IconButton } from './button.tsx';

export interface DialogProps {
  title: string;
  summary?: ReactNode;
  onClose: () => void;
}

/** A modal, for as long as it is rendered. The browser keeps the focus inside, and gives it back afterwards. */
export function Dialog({ title, summary, onClose, children }: DialogProps & { children: ReactNode }): ReactNode {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('input, select, textarea, [type=submit]:not(.danger)')?.focus();
    return () => dialog?.close();
  }, []);

  return createPortal(
    <dialog ref={ref} aria-labelledby={id} onCancel={onClose}>
      <div className="dialog-head">
        <div>
          <h2 id={id}>{title}</h2>
          {summary && <p className="muted">{summary}</p>}
        </div>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      {children}
    </dialog>,
    document.body,
  );
}
