import type { Rule } from '#client';
import { useQuery } from '@tanstack/react-query';
import { ArrowDown, ArrowUp, ListChecks, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useRole, useSession } from '../session/session.ts';
import { SettingChanges } from '../settings/changes.tsx';
import { ActionButton } from '../ui/action-button.tsx';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { Badge } from '../ui/values.tsx';
import { useOffers } from './offers.ts';
import { actionInWords, conditionsInWords } from './rule-words.ts';

export function RulesPage(): ReactNode {
  const { client, decimals } = useSession();
  const isAdmin = useRole('admin');
  const fields = useOffers().data?.fields;
  const rules = useQuery({ queryKey: ['list', 'rules'], queryFn: ({ signal }) => client.rules.list().all({ signal }) });

  const columns: (Column<Rule> | false)[] = [
    { name: 'Place', head: null, kind: 'narrow', cell: ({ position }) => position },
    {
      name: 'Rule',
      kind: 'wide',
      cell: (rule) => (
        <>
          <strong>{rule.name}</strong> {!rule.enabled && <Badge tone="faded">Off</Badge>}
          <div className="muted">
            {fields && (conditionsInWords(rule, fields, decimals).join(', and ') || 'Every order')}
          </div>
          <div>{rule.then.map(actionInWords).join(' · ')}</div>
          {isAdmin && <RuleButtons rule={rule} count={rules.data?.length ?? 0} />}
        </>
      ),
    },
  ];

  const create = isAdmin && (
    <Link href="/rules/new" className="button primary">
      <Plus /> New rule
    </Link>
  );
  return (
    <Page
      title="Rules"
      summary="They run from the top, when an order is placed. Of two that choose the same thing, the later one wins."
      actions={create}
    >
      <div className="card">
        <Loaded query={rules}>
          {(rows) =>
            rows.length > 0 ? (
              <Table label="Rules" rows={rows} columns={columns} keyOf={({ name }) => name} />
            ) : (
              <Empty icon={ListChecks} title="No rules yet">
                A rule can hold large orders for a check, put express orders first, or choose their warehouse.
              </Empty>
            )
          }
        </Loaded>
      </div>
      {isAdmin && <SettingChanges of="rules" />}
    </Page>
  );
}

function RuleButtons({ rule: { name, enabled, position }, count }: { rule: Rule; count: number }): ReactNode {
  const { rules } = useSession().client;
  return (
    <div className="row remedies">
      <Link href={`/rules/edit/${name}`} className="button small" aria-label={`Edit ${name}`}>
        Edit
      </Link>
      <ActionButton small action={() => rules.update(name, { enabled: !enabled })}>
        {enabled ? 'Turn off' : 'Turn on'}
      </ActionButton>
      <ActionButton
        small
        icon={ArrowUp}
        aria-label={`Run ${name} earlier`}
        disabled={position === 1}
        action={() => rules.update(name, { position: position - 1 })}
      />
      <ActionButton
        small
        icon={ArrowDown}
        aria-label={`Run ${name} later`}
        disabled={position === count}
        action={() => rules.update(name, { position: position + 1 })}
      />
      <ConfirmButton
        small
        label="Delete"
        question={`Delete the rule ${name}?`}
        verb="Delete it"
        action={(options) => rules.remove(name, options)}
      >
        What it has done to orders stays. To pause it, turn it off.
      </ConfirmButton>
    </div>
  );
}
