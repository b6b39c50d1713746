import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

export function Notice(props: { tone: keyof typeof ICONS; action?: ReactNode; children: ReactNode }): ReactNode {
  const Icon = ICONS[props.tone];
  return (
    <div className="notice" data-tone={props.tone} role={props.tone === 'danger' ? 'alert' : 'status'}>
      <Icon />
      <div>{props.children}</div>
      {props.action}
    </div>
  );
}

/** One sentence as it is, and several as a list. */
export function Messages({ messages }: { messages: readonly string[] }): ReactNode {
  if (messages.length < 2) return messages[0];
  return (
    <ul className="messages">
      {messages.map((message, index) => (
        <li key={index}>{message}</li>
      ))}
    </ul>
  );
}
