import { addSchemaIssues, type Errors } from '#validation';
import { z } from 'zod';
import { isCountry } from '../address/country.ts';
import { caseless } from '../contents/tags.ts';
import { currencyShape, present, reports, timeShape } from '../input/shapes.ts';
import type { Business } from '../model/business.ts';
import { paymentTermsShape } from '../model/contents.ts';
import type { Action, Condition, Op } from '../model/rule.ts';
import { checkSetting } from '../shipments/warehouses.ts';
import { type FieldType, OPS_OF, typeOfField } from './fields.ts';

const text = present(z.string());

const VALUE_OF: Record<FieldType, z.ZodType> = {
  text,
  list: text,
  number: z.int(),
  money: z.int(),
  boolean: z.boolean(),
  time: timeShape,
  group: z.never(),
  any: z.union([text, z.number(), z.boolean()]),
};

/** Where a field has only so many values, a condition that names another could never hold. */
function knownValues(field: string, { shops, warehouses }: Business): z.ZodType | undefined {
  const among = (names: string[]): z.ZodType =>
    text.refine(
      (name) => names.includes(caseless(name)),
      names.length > 0 ? reports('not_one_of', { list: names.join(', ') }) : reports('none_set_up'),
    );
  if (field === 'shop') return among([...shops.keys()]);
  if (field === 'lines.warehouse') return among([...warehouses.keys()]);
  if (field === 'payment_terms') return among(paymentTermsShape.options);
  if (field === 'currency') return currencyShape;
  return /^(\w+_address\.|lines\.origin_)country$/.test(field)
    ? z.string().trim().toUpperCase().refine(isCountry, reports('unknown_country'))
    : undefined;
}

function valueShape(type: FieldType, op: Op, whole = VALUE_OF[type]): z.ZodType {
  if (op === 'is_blank') return z.boolean().optional();
  if (op === 'is' || op === 'is_not') return whole;
  if (op === 'in') return z.array(whole).refine((values) => values.length > 0, reports('blank'));
  if (op === 'differs_from') {
    const isComparable = (field: string): boolean =>
      typeOfField(field) !== undefined &&
      [typeOfField(field), type].some((one, index, both) => one === 'any' || one === both[1 - index]);
    return z.string().refine(isComparable, reports('not_a_like_field'));
  }
  return type === 'any' && (op === 'at_least' || op === 'at_most') ? z.number() : VALUE_OF[type];
}

/** Each condition names a field of the order, and compares it in a way and with a value that suit its type. */
export function checkConditions(conditions: (Condition | undefined)[], business: Business, errors: Errors): void {
  for (const [index, condition] of conditions.entries()) {
    if (!condition) continue;
    const { field, op, value } = condition;
    const type = typeOfField(field);
    if (!type) errors.add(`when[${index}].field`, 'not_an_order_field');
    else if (!OPS_OF[type].includes(op))
      errors.add(`when[${index}].op`, 'not_one_of', { list: OPS_OF[type].join(', ') });
    else {
      const issues = valueShape(type, op, knownValues(field, business)).safeParse(value).error?.issues ?? [];
      const placed = issues.map((issue) => ({ ...issue, path: ['when', index, 'value', ...issue.path] }));
      addSchemaIssues(errors, placed, { when: conditions });
    }
  }
}

/** What an action names must exist. A box must be in one of `warehouses`. */
export function checkAction(
  action: Action,
  at: string,
  business: Business,
  errors: Errors,
  warehouses = [...business.warehouses.keys()],
): void {
  if (action.action === 'warehouse') checkSetting(business.warehouses, `${at}warehouse`, action.warehouse, errors);
  if (action.action === 'ship_with' && !business.carriers.includes(action.carrier))
    errors.add(`${at}carrier`, 'not_one_of', { list: business.carriers.join(', ') });
  if (action.action !== 'box') return;
  const boxes = new Set(
    warehouses.flatMap((name) => business.warehouses.get(name)?.boxes.map((box) => box.name) ?? []),
  );
  if (boxes.size === 0) errors.add(`${at}box`, 'none_set_up');
  else if (![...boxes].some((box) => caseless(box) === caseless(action.box)))
    errors.add(`${at}box`, 'not_one_of', { list: [...boxes].slice(0, 50).join(', ') });
}
