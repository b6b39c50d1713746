import { type JsonObject, type Order, ProblemError, type WriteOptions } from '#client';
import { CircleAlert, CircleCheck } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { forPeople } from '../format/words.ts';
import type { Field, Objection } from '../forms/field.ts';
import { Form, type FormProps } from '../forms/form.tsx';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Messages } from '../ui/notice.tsx';
import { StateBadge } from './state-badge.tsx';

/** What came of one order or shipment. */
export interface Result {
  order_id: string;
  name: string;
  /** Where its command left it. There is none when it was refused. */
  after?: Pick<Order, 'workflow' | 'state'>;
  messages: string[];
}

export interface BulkProps extends Pick<FormProps, 'fields' | 'verb' | 'check' | 'children'> {
  title: string;
  /** What it counts afterwards, such as "moved". */
  done: string;
  /** Undefined while nothing is chosen to send to. */
  send?: (typed: JsonObject, options: WriteOptions) => Promise<Result[]>;
  onClose: (wasSent: boolean) => void;
}

/** Asks once, sends to many, and shows what came of each. */
export function BulkDialog({ title, done, send, onClose, check, ...form }: BulkProps): ReactNode {
  const [results, setResults] = useState<Result[]>();
  const close = (): void => onClose(results !== undefined);
  const accepted = results?.filter(({ after }) => after).length ?? 0;
  const summary = results
    ? `${accepted} ${done}, ${results.length - accepted} refused`
    : 'Each is judged by itself, and a refusal stops no other.';
  return (
    <Dialog title={title} summary={summary} onClose={close}>
      {results ? (
        <Results results={results} onClose={close} />
      ) : (
        <Form
          {...form}
          check={(typed) => [...blanksIn(form.fields, typed), ...(check?.(typed) ?? [])]}
          submit={async (typed, options) => setResults(await send?.(typed, options))}
          onClose={close}
        />
      )}
    </Dialog>
  );
}

/** Catches blank required fields here. The server would refuse each order for them, after the form has gone. */
const blanksIn = (fields: Field[] = [], typed: JsonObject): Objection[] =>
  fields.flatMap(({ name, required }) => (required && typed[name] === undefined ? [[name, 'can’t be blank']] : []));

interface ButtonProps extends Pick<ComponentProps<typeof Button>, 'variant' | 'children'> {
  dialog: (onClose: BulkProps['onClose']) => ReactNode;
  onSent: () => void;
}

export function BulkButton({ dialog, onSent, ...button }: ButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  function close(wasSent: boolean): void {
    setOpen(false);
    if (wasSent) onSent();
  }
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {isOpen && dialog(close)}
    </>
  );
}

export function reasonsOf({ full_messages, detail, title }: ProblemError['problem']): string[] {
  return full_messages?.map(forPeople) ?? [detail ?? title];
}

/** Sends one request after another, for commands that have no bulk route. */
export async function sendEach<T>(
  items: T[],
  describe: (item: T) => Pick<Result, 'order_id' | 'name'>,
  send: (item: T) => Promise<Result['after']>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    try {
      results.push({ ...describe(item), after: await send(item), messages: [] });
    } catch (error) {
      const isRefusal = error instanceof ProblemError && error.status < 500;
      const messages = isRefusal
        ? reasonsOf(error.problem)
        : ['No answer came. Open the order to see what it has now.'];
      results.push({ ...describe(item), messages });
    }
  }
  return results;
}

function Results({ results, onClose }: { results: Result[]; onClose: () => void }): ReactNode {
  const refusalsFirst = results.toSorted((a, b) => Number(a.messages.length === 0) - Number(b.messages.length === 0));
  return (
    <div className="form">
      <ul className="form-body results">
        {refusalsFirst.map(({ order_id, name, after, messages }) => (
          <li key={`${order_id} ${name}`}>
            {messages.length === 0 ? (
              <CircleCheck data-tone="success" />
            ) : (
              <CircleAlert data-tone={after ? 'warning' : 'danger'} />
            )}
            <Link href={`/orders/${order_id}`} className="reference">
              {name}
            </Link>
            <div>
              {after && <StateBadge order={after} />}
              <Messages messages={messages} />
            </div>
          </li>
        ))}
      </ul>
      <div className="form-foot">
        <Button variant="primary" autoFocus onClick={onClose}>
          Done
        </Button>
      </div>
    </div>
  );
}
