import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';

export function SecretDialog({
  title,
  secret,
  onClose,
}: {
  title: string;
  secret: string;
  onClose: () => void;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    input.current?.select();
    // Over plain HTTP there is no clipboard to write to, and the selection is all that can be done.
    if (!isSecureContext) return;
    await navigator.clipboard.writeText(secret);
    setCopied(true);
  }

  return (
    <Dialog title={title} summary="Copy it now. It is not shown again." onClose={onClose}>
      <div className="form-body secret">
        <input ref={input} readOnly aria-label="Secret" value={secret} onFocus={({ target }) => target.select()} />
        <Button icon={copied ? Check : Copy} onClick={() => void copy()}>
          {copied ? 'Copied' : isSecureContext ? 'Copy' : 'Select'}
        </Button>
      </div>
      <div className="form-foot">
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
