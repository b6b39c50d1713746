import type { ApiKey, NewApiKey } from '#client';
import { KeyRound, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { humanize } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { SecretDialog } from '../ui/secret-dialog.tsx';
import type { Column } from '../ui/table.tsx';
import { Badge, Time } from '../ui/values.tsx';
import { ROLE_FIELD } from './role-field.ts';

const FIELDS: Field[] = [
  {
    name: 'name',
    label: 'Name',
    kind: 'text',
    required: true,
    hint: 'The log names it as the actor, so give each program a key of their own.',
  },
  ROLE_FIELD,
];

const COLUMNS: Column<ApiKey>[] = [
  { name: 'Name', kind: 'wide', cell: ({ name }) => <strong>{name}</strong> },
  { name: 'Role', cell: ({ role }) => humanize(role) },
  {
    name: 'Status',
    cell: ({ revoked_at }) =>
      revoked_at ? (
        <Badge tone="faded">
          Revoked <Time at={revoked_at} />
        </Badge>
      ) : (
        <Badge tone="success">Active</Badge>
      ),
  },
  { name: 'Created', cell: ({ created_at }) => <Time at={created_at} /> },
  { name: 'Actions', head: null, kind: 'actions', cell: (key) => !key.revoked_at && <Revoke apiKey={key} /> },
];

export function KeysPage(): ReactNode {
  const { client } = useSession();
  const keys = usePage(['keys'], client.keys.list());
  const [creating, setCreating] = useState(false);
  const [created, setCreated] = useState<{ name: string; key: string }>();
  const create = (
    <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
      New key
    </Button>
  );

  return (
    <Page title="API keys" summary="A key signs in to this console and to the API." actions={create}>
      <div className="card">
        <PagedTable
          label="API keys"
          columns={COLUMNS}
          query={keys}
          empty={
            <Empty icon={KeyRound} title="No keys yet">
              An admin key from the settings or the data folder is not listed.
            </Empty>
          }
        />
      </div>
      {creating && (
        <FormDialog
          title="New key"
          fields={FIELDS}
          initial={{ role: 'operator' }}
          verb="Create key"
          onClose={() => setCreating(false)}
          submit={async (typed, options) => {
            setCreated(await client.keys.create(typed as unknown as NewApiKey, options));
            setCreating(false);
          }}
        />
      )}
      {created && (
        <SecretDialog
          title={`The key for ${created.name}`}
          secret={created.key}
          onClose={() => setCreated(undefined)}
        />
      )}
    </Page>
  );
}

function Revoke({ apiKey: { id, name } }: { apiKey: ApiKey }): ReactNode {
  const { client, caller } = useSession();
  return (
    <ConfirmButton
      small
      label="Revoke"
      question={`Revoke “${name}”?`}
      verb="Revoke the key"
      action={() => client.keys.revoke(id)}
    >
      Whatever uses it is refused from then on
      {caller.actor === `key:${name}` && ', this console too if you signed in with it'}. This cannot be undone.
    </ConfirmButton>
  );
}
