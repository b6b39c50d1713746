import type { WriteOptions } from '#client';
import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../forms/form.tsx';
import { Button } from './button.tsx';

interface Props {
  label: string;
  icon?: LucideIcon;
  small?: boolean;
  question: string;
  verb: string;
  action: (options: WriteOptions) => Promise<unknown>;
  /** The consequences. */
  children: ReactNode;
}

/** A button that asks first, for what is hard to undo or easy to overlook. */
export function ConfirmButton({ label, question, verb, action, children, ...button }: Props): ReactNode {
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  return (
    <>
      <Button onClick={() => setAsking(true)} {...button}>
        {label}
      </Button>
      {asking && (
        <FormDialog
          title={question}
          verb={verb}
          dangerous
          onClose={close}
          submit={(_, options) => action(options).then(close)}
        >
          <p>{children}</p>
        </FormDialog>
      )}
    </>
  );
}
