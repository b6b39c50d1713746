import type { Shop, Warehouse } from '#client';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, CircleMinus, Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useSession } from '../session/session.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { Button } from '../ui/button.tsx';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Card, Page } from '../ui/page.tsx';
import { toast } from '../ui/toasts.tsx';
import { Badge } from '../ui/values.tsx';
import { SettingChanges } from './changes.tsx';
import { BUSINESS } from './queries.ts';
import { type Noun, type SettingEditor, SettingForm } from './setting-form.tsx';

type Setting = Shop | Warehouse;

interface Props {
  noun: Noun;
  /** None for a new one. */
  name?: string;
  saved?: Setting;
  editor: SettingEditor;
  /** Shown in place of the form, for a setting that the server's variables define. */
  fixed: ReactNode;
  /** More cards beside the form. */
  children?: ReactNode;
}

/** What a shop's page and a warehouse's have in common. */
export function SettingPage({ noun, name, saved, editor, fixed, children }: Props): ReactNode {
  if (name && !saved) {
    return (
      <Page title={`No such ${noun}`}>
        <div className="card">
          <Empty
            icon={Compass}
            title="It may have been deleted"
            action={<Link href="/settings">Go to the settings</Link>}
          />
        </div>
      </Page>
    );
  }
  const isChangeable = saved && !saved.read_only;
  return (
    <Page
      title={saved ? `${noun === 'shop' ? 'Shop' : 'Warehouse'} ${saved.name}` : `New ${noun}`}
      beside={saved && <Status of={saved} />}
      actions={isChangeable && <Actions noun={noun} saved={saved} />}
    >
      <div className="setting">
        {saved?.read_only ? fixed : <SettingForm noun={noun} saved={saved} editor={editor} />}
        <div className="stack">
          {/* The key clears the test's result when the saved setting changes. */}
          {saved && <Test key={JSON.stringify(saved)} noun={noun} saved={saved} />}
          {children}
          {isChangeable && <SettingChanges of={`${noun}s`} name={saved.name} />}
        </div>
      </div>
    </Page>
  );
}

export function Status({ of: { enabled, read_only } }: { of: Setting }): ReactNode {
  if (read_only) return <Badge tone="neutral">Set on the server</Badge>;
  return <Badge tone={enabled ? 'success' : 'faded'}>{enabled ? 'On' : 'Turned off'}</Badge>;
}

function Actions({ noun, saved: { name, enabled } }: { noun: Noun; saved: Setting }): ReactNode {
  const settings = useSession().client[`${noun}s`];
  const queries = useQueryClient();
  const [, navigate] = useLocation();
  return (
    <>
      <ActionButton
        action={() => settings.update(name, { enabled: !enabled }).then(() => queries.invalidateQueries(BUSINESS))}
        done={enabled ? `It gets no new ${noun === 'shop' ? 'orders' : 'goods'} now.` : 'It is turned on.'}
      >
        {enabled ? 'Turn off' : 'Turn on'}
      </ActionButton>
      <ConfirmButton
        label="Delete"
        question={`Delete the ${noun} ${name}?`}
        verb="Delete it"
        action={async (options) => {
          const { deleted } = await settings.remove(name, options);
          toast(
            'success',
            deleted ? `The ${noun} ${name} is deleted.` : `Orders use ${name}, so it is turned off instead.`,
          );
          if (deleted) navigate('/settings');
          await queries.invalidateQueries(BUSINESS);
        }}
      >
        Its settings are deleted for good, and its history stays. If any order uses it, it is only turned off.
      </ConfirmButton>
    </>
  );
}

const VERDICTS = {
  ok: <CircleCheck role="img" aria-label="Works" data-tone="success" />,
  off: <CircleMinus role="img" aria-label="Not set up" />,
  failed: <CircleAlert role="img" aria-label="Failed" data-tone="danger" />,
};

/** The server names a shop's fields as the API does. */
const asLabelled = (detail: string): string =>
  detail.replace(/(?<=shop's )[a-z_]+/g, (field) => (field === 'url' ? 'address' : field.replaceAll('_', ' ')));

function Test({ noun, saved }: { noun: Noun; saved: Setting }): ReactNode {
  const { client } = useSession();
  const { mutate, isPending, data, error } = useMutation({
    mutationFn: async () => (await client[`${noun}s`].test(saved.name)).findings,
  });
  const findings = error ? [{ name: 'The test did not run', status: 'failed' as const, detail: error.message }] : data;
  return (
    <Card
      title="Does it work?"
      actions={
        <Button small busy={isPending} onClick={() => mutate()}>
          Test
        </Button>
      }
    >
      <ul className="entries" aria-live="polite">
        {findings?.map(({ name, status, detail }) => (
          <li key={name} className="marked">
            {VERDICTS[status]}
            <div>
              <strong>{name}</strong>
              <p>{asLabelled(detail)}</p>
            </div>
          </li>
        )) ?? <li className="muted">“Test” tries what is saved, changes nothing, and says what to mend.</li>}
      </ul>
    </Card>
  );
}
