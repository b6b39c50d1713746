import type { Rule } from '#client';
import { skipToken, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import type { GroupDraft } from '../forms/field.ts';
import { Form } from '../forms/form.tsx';
import { readDraft } from '../forms/read-draft.ts';
import { useSession } from '../session/session.ts';
import { Loaded } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { toast } from '../ui/toasts.tsx';
import { useOffers } from './offers.ts';
import { Rehearsal } from './rehearsal.tsx';
import { type Offers, ruleFields, toDraft, toRule } from './rule-form.ts';

/** Without a name, it is a new rule. */
export function RulePage({ name }: { name?: string }): ReactNode {
  const { client } = useSession();
  const saved = useQuery({
    queryKey: ['rule', name],
    queryFn: name ? ({ signal }) => client.rules.get(name, { signal }) : skipToken,
    gcTime: 0,
  });
  return (
    <Page
      title={name ? `Rule ${name}` : 'New rule'}
      summary="It acts on each order that is placed from now on, and again when an order’s goods or address change."
    >
      <Loaded query={useOffers()}>
        {(offers) =>
          name ? (
            <Loaded query={saved}>{(rule) => <Editor key={name} saved={rule} offers={offers} />}</Loaded>
          ) : (
            <Editor offers={offers} />
          )
        }
      </Loaded>
    </Page>
  );
}

function Editor({ saved, offers }: { saved?: Rule; offers: Offers }): ReactNode {
  const { client, decimals } = useSession();
  const [, navigate] = useLocation();
  const [draft, setDraft] = useState<GroupDraft>(() => (saved ? toDraft(saved, offers) : { when: [{}], then: [{}] }));
  const fields = ruleFields(draft, offers, !saved);
  const { value, mistakes } = readDraft(fields, draft, decimals);
  const lacksCurrency =
    fields.some(({ name }) => name === 'currency') && !decimals.has(((value.currency ?? '') as string).toUpperCase());
  return (
    <div className="split rule">
      <div className="card sheet">
        <Form
          fields={fields}
          initial={draft}
          onChange={setDraft}
          verb="Save the rule"
          onClose={() => navigate('/rules')}
          check={() => (lacksCurrency ? [['currency', 'must be a code such as EUR']] : [])}
          submit={async (typed, options) => {
            const rule = toRule(typed, offers);
            await (saved ? client.rules.update(saved.name, rule, options) : client.rules.create(rule, options));
            toast('success', 'The rule was saved');
            navigate('/rules');
          }}
        />
      </div>
      <Rehearsal rule={mistakes.size > 0 || lacksCurrency ? undefined : toRule(value, offers)} savedAs={saved?.name} />
    </div>
  );
}
