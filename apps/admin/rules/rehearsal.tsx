import { type NewRule, ValidationFailedError } from '#client';
import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { formatCount, orderName, plural } from '../format/words.ts';
import { useSession } from '../session/session.ts';
import { Card } from '../ui/page.tsx';
import { Money, Time } from '../ui/values.tsx';
import { type Action, actionInWords } from './rule-words.ts';

const TYPING_PAUSE_MS = 300;
const EXAMPLES = 8;

/** Shows what a rule would have done to the latest orders. `rule` is undefined while the form has a mistake. */
export function Rehearsal({ rule, savedAs }: { rule: NewRule | undefined; savedAs?: string }): ReactNode {
  const { client } = useSession();
  const typed = rule && JSON.stringify(rule.when);
  const [when, setWhen] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setWhen(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  // Which orders match depends on the conditions alone, so they are rehearsed before an action has been chosen.
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['rehearsal', savedAs, when],
    queryFn: when
      ? ({ signal }) =>
          client.rules.rehearse(
            { name: savedAs, when: JSON.parse(when) as NewRule['when'], then: [{ action: 'priority' }] },
            { signal },
          )
      : skipToken,
    placeholderData: keepPreviousData,
    retry: false,
    gcTime: 0,
  });

  const isIncomplete = !typed || error instanceof ValidationFailedError;
  const isBehind = isPlaceholderData || when !== typed;
  const actions =
    rule?.then.filter((action) => Object.keys(action).length > (action.action === 'priority' ? 0 : 1)) ?? [];
  return (
    <Card title="What it would have done" className="rehearsal">
      <p aria-live="polite" aria-busy={isBehind} className={isIncomplete || isBehind ? 'muted' : undefined}>
        {isIncomplete
          ? 'Complete each condition to see which of the latest orders meet them.'
          : (error?.message ?? (data && summaryOf(data, actions)))}
      </p>
      {!isIncomplete && !error && !!data?.matched && (
        <ul className="bill sums">
          {data.examples.slice(0, EXAMPLES).map(({ order_id: id, reference, created_at, total, currency, lines }) => (
            <li key={id}>
              <div>
                <Link href={`/orders/${id}`} target="_blank" className="reference">
                  {orderName({ id, reference })}
                </Link>
                <div className="muted">
                  <Time at={created_at} /> · {lines.join(', ')}
                </div>
              </div>
              <Money amount={total} currency={currency} />
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

function summaryOf({ checked, matched }: { checked: number; matched: number }, actions: Action[]): string {
  if (checked === 0) return 'There are no orders yet to try it on.';
  const found = `It would have acted on ${matched > 0 ? formatCount(matched) : 'none'} of the latest ${plural(checked, 'order')}`;
  return matched > 0 && actions.length > 0 ? `${found}: ${actions.map(actionInWords).join('. ')}.` : `${found}.`;
}
