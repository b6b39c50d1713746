import type { Rule, RuleField } from '#client';
import { formatMoney } from '../format/money.ts';
import { formatTime } from '../format/time.ts';
import { humanize, plural } from '../format/words.ts';

export type Condition = Rule['when'][number];
export type Action = Rule['then'][number];

export const OP_WORDS: Record<Condition['op'] | 'is_not_blank', string> = {
  is: 'is',
  is_not: 'is not',
  in: 'is one of',
  contains: 'contains',
  starts_with: 'starts with',
  at_least: 'is at least',
  at_most: 'is at most',
  is_blank: 'is blank',
  is_not_blank: 'is not blank',
  differs_from: 'differs from',
};

export const ACTION_WORDS: Record<Action['action'], string> = {
  hold: 'Hold it',
  tag: 'Tag it',
  comment: 'Comment',
  priority: 'Give it priority',
  ship_by: 'Ship it within',
  ship_with: 'Ship it with',
  box: 'Pack it in the box',
  warehouse: 'Ship the matching goods from',
};

const FIELD_WORDS: Record<string, string> = {
  shipping: 'Shipping cost',
  note: 'Customer’s note',
  created_at: 'Time placed',
  tags: 'A tag',
};

/** "Shipping address: country", "A line: SKU", "Metadata: channel" */
export function fieldName(field: string): string {
  const [, entry = field, key] = /^(metadata|lines\.options)\.(.+)$/s.exec(field) ?? [];
  const [first = '', ...rest] = entry.split('.');
  const parts = [
    ...rest.map((name) => humanize(name).replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase())),
    ...(key ? [key.replace(/^\*$/, '…')] : []),
  ];
  return [FIELD_WORDS[field] ?? (first === 'lines' ? 'A line' : humanize(first)), ...parts].join(': ');
}

/** The entry of the server's list that a condition's field falls under. */
export function entryOf(fields: RuleField[], field: unknown): RuleField | undefined {
  return fields.find(
    (one) => one.field === field || (one.field.endsWith('*') && String(field).startsWith(one.field.slice(0, -1))),
  );
}

/** The condition that says which currency a rule's amounts are in. */
export const currencyCondition = ({ when }: Pick<Rule, 'when'>): Condition | undefined =>
  when.find(({ field, op }) => field === 'currency' && op === 'is');

export function conditionsInWords(
  rule: Pick<Rule, 'when'>,
  fields: RuleField[],
  decimals: ReadonlyMap<string, number>,
): string[] {
  const currency = String(currencyCondition(rule)?.value).toUpperCase();
  const places = decimals.get(currency);
  return rule.when.map(({ field, op, value }) => {
    const { type } = entryOf(fields, field) ?? {};
    function inWords(one: unknown): string {
      if (op === 'differs_from') return fieldName(String(one));
      if (type === 'money')
        return places === undefined ? `${String(one)} minor units` : formatMoney(Number(one), currency, places);
      return type === 'time' ? formatTime(String(one)) : typeof one === 'boolean' ? (one ? 'yes' : 'no') : String(one);
    }
    if (op === 'is_blank') return `${fieldName(field)} ${OP_WORDS[value === false ? 'is_not_blank' : op]}`;
    const values = [value].flat();
    return `${fieldName(field)} ${OP_WORDS[op]} ${values.slice(0, 5).map(inWords).join(', ')}${values.length > 5 ? ` and ${values.length - 5} more` : ''}`;
  });
}

export function actionInWords(action: Action): string {
  if (action.action === 'ship_by') return `${ACTION_WORDS.ship_by} ${plural(action.working_days, 'working day')}`;
  const { action: name, ...rest } = action;
  const details = Object.values<string>(rest).join(', ');
  return (
    ACTION_WORDS[name] + (details && (['hold', 'tag', 'comment'].includes(name) ? ` “${details}”` : ` ${details}`))
  );
}
