import type { CarrierInfo, Json, JsonObject, NewRule, Rule, RuleField, Shop, Warehouse } from '#client';
import { toDecimal, toMinorUnits } from '../format/money.ts';
import { localTimeOf } from '../format/time.ts';
import { humanize } from '../format/words.ts';
import type { Field, GroupDraft, Input } from '../forms/field.ts';
import { TERMS } from '../orders/order-fields.ts';
import { choicesOf } from '../session/business.ts';
import { ACTION_WORDS, type Condition, currencyCondition, entryOf, fieldName, OP_WORDS } from './rule-words.ts';

// A rule as a form. Its amounts are typed in one currency, which is saved as a last condition.

/** What the form offers. */
export interface Offers {
  fields: RuleField[];
  shops: Shop[];
  warehouses: Warehouse[];
  carriers: CarrierInfo[];
  decimals: ReadonlyMap<string, number>;
}

const labelled = (words: Record<string, string>): { value: string; label: string }[] =>
  Object.entries(words).map(([value, label]) => ({ value, label }));

const rowOf = (fields: Field[]): Field => ({ name: 'row', label: 'Row', kind: 'group', required: true, fields });

const hasAmount = ({ field, op }: { field?: unknown; op?: unknown }, { fields }: Offers): boolean =>
  entryOf(fields, field)?.type === 'money' && !/blank|differs/.test(String(op));

/** A rule that a program saved may compare amounts of any currency. Those are shown in minor units. */
const isInMinorUnits = (draft: GroupDraft): boolean => draft.any_currency === true;

export function ruleFields(draft: GroupDraft, offers: Offers, isNew: boolean): Field[] {
  const needsCurrency =
    !isInMinorUnits(draft) && ((draft.when ?? []) as GroupDraft[]).some((row) => hasAmount(row ?? {}, offers));
  const name: Field = {
    name: 'name',
    label: 'Name',
    kind: 'text',
    required: true,
    hint: 'Such as review-large. An order’s timeline shows it.',
  };
  const currency: Field = {
    name: 'currency',
    label: 'Currency',
    kind: 'text',
    required: true,
    span: 2,
    hint: 'Such as EUR. The rule acts only on orders in it.',
  };
  const list = { kind: 'list', required: true, item: rowOf([]) } as const;
  return [
    ...(isNew ? [name] : []),
    {
      ...list,
      name: 'when',
      label: 'Conditions',
      hint: 'All must hold. Those on a line must hold for one and the same line.',
      itemFor: (row) => rowOf(conditionInputs(row, draft, offers)),
    },
    ...(needsCurrency ? [currency] : []),
    { ...list, name: 'then', label: 'Actions', itemFor: (row) => rowOf(actionInputs(row, offers)) },
  ];
}

function conditionInputs(row: GroupDraft, draft: GroupDraft, offers: Offers): Field[] {
  const choices = offers.fields
    .map(({ field }) => ({ value: field, label: fieldName(field) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const inputs: Field[] = [{ name: 'field', label: 'Field', kind: 'choice', required: true, span: 2, choices }];
  const entry = entryOf(offers.fields, row.field);
  if (!entry) return inputs;
  if (entry.field.endsWith('*')) inputs.push({ name: 'key', label: 'Named', kind: 'text', required: true, span: 2 });
  const ops = entry.ops.flatMap((op) => (op === 'is_blank' ? [op, 'is_not_blank' as const] : op));
  inputs.push({
    name: 'op',
    label: 'Comparison',
    kind: 'choice',
    required: true,
    span: 2,
    choices: ops.map((value) => ({ value, label: OP_WORDS[value] })),
  });
  if (!row.op || /blank/.test(row.op as string)) return inputs;
  return [
    ...inputs,
    { name: 'value', label: 'Value', required: true, span: 2, ...valueInput(entry, row, draft, offers) } as Input,
  ];
}

function valueInput(
  { field, type }: RuleField,
  { op, value }: GroupDraft,
  draft: GroupDraft,
  offers: Offers,
): Partial<Input> {
  const among = (choices: { value: string; label: string }[]): Partial<Input> => {
    const isListed = !value || choices.some((one) => one.value === value);
    return {
      kind: 'choice',
      choices: isListed ? choices : [...choices, { value: value as string, label: value as string }],
    };
  };
  if (op === 'differs_from') {
    const alike = offers.fields.filter(
      (one) => one.field !== field && !one.field.endsWith('*') && (type === 'any' || one.type === type),
    );
    return among(alike.map((one) => ({ value: one.field, label: fieldName(one.field) })));
  }
  const hint = type === 'money' && isInMinorUnits(draft) ? 'In minor units, of any currency.' : undefined;
  if (op === 'in') return { kind: 'paragraph', hint: `One on each line. ${hint ?? ''}` };
  if (type === 'money') return { kind: hint ? 'number' : 'money', hint };
  if (type === 'time') return { kind: 'time' };
  if (type === 'number' || op === 'at_least' || op === 'at_most') return { kind: 'number' };
  if (type === 'boolean')
    return { kind: 'choice', choices: [true, false].map((one) => ({ value: one, label: one ? 'Yes' : 'No' })) };
  if (op !== 'is' && op !== 'is_not') return { kind: 'text' };
  if (field === 'shop') return among(choicesOf(offers.shops));
  if (field === 'payment_terms') return among(labelled(TERMS));
  return field.endsWith('country') ? { kind: 'country', hint: 'Two letters, such as FR' } : { kind: 'text' };
}

function actionInputs(row: GroupDraft, { warehouses, carriers }: Offers): Field[] {
  const text = (name: string, label: string): Input => ({ name, label, kind: 'text', required: true, span: 3 });
  // A carrier, box or warehouse that no longer exists stays in the list, so that the form shows it and the server
  // refuses it.
  function choice(name: string, label: string, values: string[], wordsOf = (value: string): string => value): Input {
    const choices = [...new Set([...values, row[name] as string])]
      .filter(Boolean)
      .map((value) => ({ value, label: wordsOf(value) }));
    return { ...text(name, label), kind: 'choice', choices };
  }
  const details: Record<string, Input[]> = {
    hold: [text('reason', 'Reason')],
    tag: [text('tag', 'Tag')],
    comment: [text('text', 'Text')],
    ship_by: [
      { ...text('working_days', 'Working days'), kind: 'number', hint: '0 is the same day, until the cut-off.' },
    ],
    ship_with: [
      choice(
        'carrier',
        'Carrier',
        carriers.map(({ name }) => name),
        humanize,
      ),
      { ...text('service', 'Service'), required: false },
    ],
    box: [
      choice(
        'box',
        'Box',
        warehouses.flatMap(({ boxes }) => boxes.map(({ name }) => name)),
      ),
    ],
    warehouse: [
      choice(
        'warehouse',
        'Warehouse',
        choicesOf(warehouses).map(({ value }) => value),
      ),
    ],
  };
  const action: Input = { ...text('action', 'Action'), kind: 'choice', choices: labelled(ACTION_WORDS) };
  return [action, ...(details[row.action as string] ?? [])];
}

export function toRule({ name, when, currency, then }: JsonObject, offers: Offers): NewRule {
  const code = (currency as string | undefined)?.toUpperCase();
  const places = offers.decimals.get(code ?? '') ?? 0;
  const conditions = (when as JsonObject[]).map(({ field, key = '', op, value }) => {
    const { type } = entryOf(offers.fields, field) ?? {};
    const path = (field as string | undefined)?.replace(/\*$/, () => key as string);
    const read = (text: string): Json =>
      type === 'money' || type === 'number' ? (toMinorUnits(text, type === 'money' ? places : 0) ?? text) : text;
    if (op === 'is_not_blank') return { field: path, op: 'is_blank', value: false };
    return {
      field: path,
      op,
      value:
        op === 'in'
          ? (value as string | undefined)?.split('\n').flatMap((text) => (text.trim() ? read(text.trim()) : []))
          : value,
    };
  });
  return {
    name,
    when: [...conditions, ...(code ? [{ field: 'currency', op: 'is', value: code }] : [])],
    then,
  } as NewRule;
}

export function toDraft(rule: Rule, offers: Offers): GroupDraft {
  const hasAmounts = rule.when.some((condition) => hasAmount(condition, offers));
  const stated = hasAmounts ? currencyCondition(rule) : undefined;
  const currency = String(stated?.value).toUpperCase();
  const places = offers.decimals.get(currency);

  function rowFor({ field, op, value }: Condition): GroupDraft {
    const entry = entryOf(offers.fields, field);
    const typed = (one: unknown): string =>
      hasAmount({ field, op }, offers)
        ? toDecimal(Number(one), places ?? 0)
        : entry?.type === 'time'
          ? localTimeOf(String(one))
          : String(one);
    const row = { field: entry?.field, key: field.slice((entry?.field.length ?? 0) - 1) };
    return op === 'is_blank'
      ? { ...row, op: value === false ? 'is_not_blank' : op }
      : { ...row, op, value: [value].flat().map(typed).join('\n') };
  }

  return {
    when: rule.when.filter((one) => one !== stated || places === undefined).map(rowFor),
    ...(places === undefined ? { any_currency: hasAmounts } : { currency }),
    then: rule.then.map((action) =>
      Object.fromEntries(Object.entries(action).map(([name, value]) => [name, String(value)])),
    ),
  };
}
