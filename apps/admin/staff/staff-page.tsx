import type { NewStaffMember, StaffMember } from '#client';
import { Plus, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { humanize } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { ROLE_FIELD } from '../keys/role-field.ts';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import type { Column } from '../ui/table.tsx';

const NAME: Field = {
  name: 'name',
  label: 'Name',
  kind: 'text',
  required: true,
  hint: 'Small letters, digits, - and _. The log shows it for good, also after the person is removed.',
};

const DETAILS: Field[] = [
  { name: 'email', label: 'E-mail address', kind: 'text', required: true, hint: 'The one that they sign in with.' },
  ROLE_FIELD,
  {
    name: 'subject',
    label: 'Account id',
    kind: 'text',
    hint: 'The first sign-in fills it in. Clear it when they get a new account under the same address.',
  },
];

const COLUMNS: Column<StaffMember>[] = [
  {
    name: 'Person',
    kind: 'wide',
    cell: ({ name, email }) => (
      <>
        <strong>{name}</strong>
        <div className="muted">{email}</div>
      </>
    ),
  },
  { name: 'Role', cell: ({ role }) => humanize(role) },
  { name: 'Actions', head: null, kind: 'actions', cell: (person) => <Actions person={person} /> },
];

export function StaffPage(): ReactNode {
  const { client, ways } = useSession();
  const staff = usePage(['staff'], client.staff.list());
  const [adding, setAdding] = useState(false);
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
      Add a person
    </Button>
  );

  return (
    <Page title="Staff" summary="These people can sign in as themselves, and the log names them." actions={add}>
      {!ways.provider && (
        <Notice tone="info">
          Nobody can sign in this way until Waybill is started with <code>OIDC_ISSUER</code>,{' '}
          <code>OIDC_CLIENT_ID</code> and <code>OIDC_CLIENT_SECRET</code>.
        </Notice>
      )}
      <div className="card">
        <PagedTable label="Staff" columns={COLUMNS} query={staff} empty={<Empty icon={Users} title="No staff yet" />} />
      </div>
      {adding && (
        <FormDialog
          title="Add a person"
          fields={[NAME, ...DETAILS]}
          initial={{ role: 'packer' }}
          verb="Add"
          onClose={() => setAdding(false)}
          submit={async (typed, options) => {
            await client.staff.create(typed as unknown as NewStaffMember, options);
            setAdding(false);
          }}
        />
      )}
    </Page>
  );
}

function Actions({ person: { name, email, role, subject } }: { person: StaffMember }): ReactNode {
  const { client, caller } = useSession();
  const [changing, setChanging] = useState(false);
  return (
    <span className="buttons">
      <Button small onClick={() => setChanging(true)}>
        Change
      </Button>
      <ConfirmButton
        small
        label="Remove"
        question={`Remove “${name}”?`}
        verb="Remove the person"
        action={() => client.staff.delete(name)}
      >
        {caller.actor === `staff:${name}` ? 'You' : 'They'} are signed out at once. The log keeps the name.
      </ConfirmButton>
      {changing && (
        <FormDialog
          title={`Change ${name}`}
          fields={DETAILS}
          initial={{ email, role, subject: subject ?? '' }}
          verb="Save"
          onClose={() => setChanging(false)}
          submit={async ({ subject: typed = null, ...rest }, options) => {
            // Send the account id only if it was changed. Otherwise the old account would stay signed in under a new
            // address.
            await client.staff.update(
              name,
              { ...rest, ...(typed !== subject && { subject: typed as string }) },
              options,
            );
            setChanging(false);
          }}
        />
      )}
    </span>
  );
}
