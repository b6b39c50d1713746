import type { NewWebhookEndpoint, WebhookEndpoint } from '#client';
import { Plus, Webhook } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { formatCount } from '../format/words.ts';
import type { Field } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { eventTypes } from '../log/event-types.ts';
import { useSession } from '../session/session.ts';
import { useFilters } from '../ui/address-bar.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Segments } from '../ui/filters.tsx';
import { Empty } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { PagedTable, usePage } from '../ui/paging.tsx';
import { SecretDialog } from '../ui/secret-dialog.tsx';
import type { Column } from '../ui/table.tsx';
import { Badge } from '../ui/values.tsx';

export function WebhooksPage(): ReactNode {
  const { client } = useSession();
  const [{ status }, setFilters] = useFilters('status');
  const failing = status === 'failing' || undefined;
  const endpoints = usePage(['endpoints', failing], client.webhooks.list({ failing }), { refetchInterval: 5_000 });
  const [editing, edit] = useState<WebhookEndpoint | 'new'>();
  const [secret, setSecret] = useState<string>();

  const columns: Column<WebhookEndpoint>[] = [
    {
      name: 'Endpoint',
      kind: 'wide',
      cell: ({ url, description, event_types, disabled_reason }) => (
        <>
          <code>{url}</code>
          <div className="muted">
            {[description, event_types.join(', ') || 'All events'].filter(Boolean).join(' · ')}
          </div>
          {disabled_reason && <div className="mistake">{disabled_reason} Enable it under Edit once it is back.</div>}
        </>
      ),
    },
    {
      name: 'Status',
      cell: (endpoint) => <Status endpoint={endpoint} />,
    },
    {
      name: 'Actions',
      head: null,
      kind: 'actions',
      cell: (endpoint) => (
        <span className="buttons">
          <Link className="button small" href={`/hooks/outgoing?endpoint_id=${endpoint.id}`}>
            Deliveries
          </Link>
          <Button small onClick={() => edit(endpoint)}>
            Edit
          </Button>
          <ConfirmButton
            small
            label="New secret"
            question="Replace the signing secret?"
            verb="Replace it"
            action={async (options) => setSecret((await client.webhooks.rotateSecret(endpoint.id, options)).secret)}
          >
            The old secret signs as well for 24 hours. Give the receiver the new one before then.
          </ConfirmButton>
          <ConfirmButton
            small
            label="Delete"
            question="Delete this endpoint?"
            verb="Delete it"
            action={() => client.webhooks.remove(endpoint.id)}
          >
            Nothing more is sent to <code>{endpoint.url}</code>, and its deliveries go with it. To pause it, disable it
            under Edit.
          </ConfirmButton>
        </span>
      ),
    },
  ];
  const create = (
    <Button variant="primary" icon={Plus} onClick={() => edit('new')}>
      New endpoint
    </Button>
  );

  return (
    <Page
      title="Webhook endpoints"
      summary="Each receives events as they happen, signed to the Standard Webhooks specification."
      actions={create}
    >
      <div className="card">
        <div className="toolbar">
          <Segments
            label="Status"
            choices={['all', 'failing']}
            value={failing ? 'failing' : 'all'}
            onChange={(status) => setFilters({ status })}
          />
        </div>
        <PagedTable
          label="Endpoints"
          columns={columns}
          query={endpoints}
          empty={
            <Empty icon={Webhook} title={failing ? 'No endpoint is failing' : 'No endpoints yet'}>
              {!failing && 'Add one to tell another system when an order moves.'}
            </Empty>
          }
        />
      </div>
      {editing && (
        <EndpointDialog
          endpoint={editing === 'new' ? undefined : editing}
          onSecret={setSecret}
          onClose={() => edit(undefined)}
        />
      )}
      {secret && (
        <SecretDialog title="The endpoint’s signing secret" secret={secret} onClose={() => setSecret(undefined)} />
      )}
    </Page>
  );
}

function Status({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const { id, enabled, disabled_reason, failing, failing_deliveries = 0, dead_deliveries = 0 } = endpoint;
  return (
    <>
      {enabled ? (
        <Badge tone={failing ? 'warning' : 'success'}>{failing ? 'Failing' : 'Enabled'}</Badge>
      ) : (
        <Badge tone={disabled_reason ? 'danger' : 'faded'}>{disabled_reason ? 'Turned off' : 'Disabled'}</Badge>
      )}
      {Object.entries({ failing: failing_deliveries, dead: dead_deliveries }).map(
        ([status, count]) =>
          count > 0 && (
            <div key={status}>
              <Link href={`/hooks/outgoing?status=${status}&endpoint_id=${id}`}>
                {formatCount(count)} {status}
              </Link>
            </div>
          ),
      )}
    </>
  );
}

function EndpointDialog(props: {
  endpoint?: WebhookEndpoint;
  onSecret: (secret: string) => void;
  onClose: () => void;
}): ReactNode {
  const { endpoint, onSecret, onClose } = props;
  const { client, workflows } = useSession();
  const choices = [...new Set(['order.*', 'hook.*', ...eventTypes(workflows), ...(endpoint?.event_types ?? [])])].map(
    (type) => ({
      value: type,
      label: type,
    }),
  );
  const fields: Field[] = [
    { name: 'url', label: 'URL', kind: 'text', required: true },
    { name: 'description', label: 'Description', kind: 'text' },
    { name: 'enabled', label: 'Enabled', kind: 'flag', hint: 'While it is off, events wait for it.' },
    {
      name: 'event_types',
      label: 'Event types',
      kind: 'list',
      required: true,
      hint: 'With none listed, it receives all.',
      item: { name: 'type', label: 'Type', kind: 'choice', choices },
    },
  ];

  return (
    <FormDialog
      title={endpoint ? 'Edit the endpoint' : 'New endpoint'}
      fields={fields}
      initial={{
        url: endpoint?.url,
        description: endpoint?.description ?? '',
        enabled: endpoint?.enabled ?? true,
        event_types: endpoint?.event_types,
      }}
      verb={endpoint ? 'Save' : 'Create endpoint'}
      onClose={onClose}
      submit={async (typed, options) => {
        const settings = { url: '', description: null, ...typed } as NewWebhookEndpoint;
        if (endpoint) await client.webhooks.update(endpoint.id, settings, options);
        else onSecret((await client.webhooks.create(settings, options)).secret);
        onClose();
      }}
    />
  );
}
