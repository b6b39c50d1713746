import type { Hook, HookStatus } from '#client';
import type { ReactNode } from 'react';
import { humanize, plural } from '../format/words.ts';
import { useRole, useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { toast } from '../ui/toasts.tsx';
import { Badge, RelativeTime, Time, type Tone } from '../ui/values.tsx';

const TONES: Record<HookStatus, Tone> = {
  pending: 'neutral',
  running: 'info',
  succeeded: 'success',
  dead: 'danger',
  skipped: 'faded',
};

export function HookStatusBadge({ hook: { status, error } }: { hook: Hook }): ReactNode {
  if (status === 'pending' && error) return <Badge tone="warning">Failing</Badge>;
  return <Badge tone={TONES[status]}>{humanize(status)}</Badge>;
}

export function HookProgress({ hook: { status, attempts, due_at, failed_at } }: { hook: Hook }): ReactNode {
  if (failed_at) {
    return (
      <>
        {plural(attempts, 'attempt')}, gave up <Time at={failed_at} />
      </>
    );
  }
  if (status !== 'pending') return plural(attempts, 'attempt');
  if (!due_at) return 'Held back';
  if (attempts === 0) return 'Due';
  return (
    <>
      {plural(attempts, 'attempt')}, next <RelativeTime at={due_at} />
    </>
  );
}

export function HookActions({ hook }: { hook: Hook }): ReactNode {
  const { client } = useSession();
  const name = humanize(hook.hook);
  if (!useRole('operator') || hook.status === 'running' || hook.status === 'succeeded') return null;

  async function runAgain(): Promise<void> {
    const { status, due_at } = await client.hooks.retry(hook.id);
    if (status !== 'pending' || due_at) return toast('success', `${name} will run again`);
    toast(
      'danger',
      `${name} is held back. It runs once the order’s earlier hooks are done, and any exception is resumed.`,
    );
  }

  const retry = (
    <ActionButton small action={runAgain}>
      Retry
    </ActionButton>
  );
  if (hook.status === 'skipped') return retry;

  return (
    <span className="buttons">
      {hook.attempts > 0 && retry}
      <ConfirmButton
        small
        label="Skip"
        question={`Skip “${name}”?`}
        verb="Skip it"
        action={(options) => client.hooks.skip(hook.id, options)}
      >
        Its work stays undone, and the order’s later hooks go ahead. The log records who skipped it.
      </ConfirmButton>
    </span>
  );
}
