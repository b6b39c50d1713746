import { caseless } from '../contents/tags.ts';
import { isObject } from '../input/json.ts';
import type { Line } from '../model/contents.ts';
import type { Order } from '../model/order.ts';
import type { Condition, Rule } from '../model/rule.ts';
import { typeOfField } from './fields.ts';

/** `line` is there for a condition on `lines.…`. */
type Test = (order: Order, line?: Line) => boolean;

const isOnLines = (field: unknown): boolean => typeof field === 'string' && field.startsWith('lines.');

function readerOf(field: string): (order: Order, line?: Line) => unknown {
  const [, option] = /^lines\.options\.(.+)$/s.exec(field) ?? [];
  const path = option === undefined ? field.split('.') : ['lines', 'options', option];
  const [onLine, steps] = isOnLines(field) ? [true, path.slice(1)] : [false, path];
  const step = (value: unknown, key: string): unknown =>
    isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  // A line ships unless it says otherwise.
  const byDefault = field === 'lines.requires_shipping' || undefined;
  return (order, line) => steps.reduce(step, onLine ? line : order) ?? byDefault;
}

/** A value as the texts that are compared: none when it is blank, and several for a list or an address. */
function textsOf(value: unknown): string[] {
  if (typeof value === 'object') return Object.values(value ?? {}).flatMap(textsOf);
  const text = typeof value === 'string' ? caseless(value) : (JSON.stringify(value) ?? '');
  return text === '' ? [] : [text];
}

function testOf({ field, op, value }: Condition): Test {
  const read = readerOf(field);
  const some =
    (isMet: (text: string) => boolean): Test =>
    (order, line) =>
      textsOf(read(order, line)).some(isMet);
  const wanted = new Set(textsOf(value));
  const [text = ''] = wanted;
  const amountOf = typeOfField(field) === 'time' ? (time: string): number => Date.parse(time.toUpperCase()) : Number;
  const amount = amountOf(text);

  switch (op) {
    case 'is':
    case 'in':
      return some((one) => wanted.has(one));
    case 'is_not':
      return (order, line) => !textsOf(read(order, line)).includes(text);
    case 'contains':
      return some((one) => one.includes(text));
    case 'starts_with':
      return some((one) => one.startsWith(text));
    case 'at_least':
      return some((one) => amountOf(one) >= amount);
    case 'at_most':
      return some((one) => amountOf(one) <= amount);
    case 'is_blank':
      return (order, line) => (textsOf(read(order, line)).length === 0) === (value ?? true);
    case 'differs_from': {
      const readers = [read, readerOf(value as string)];
      return (order, line) => {
        const [one, other] = readers.map((reader) => textsOf(reader(order, line)).sort().join('\n'));
        return one !== '' && other !== '' && one !== other;
      };
    }
  }
}

const tests = new WeakMap<Rule, { ofOrder: Test[]; ofLine: Test[] }>();

function testsOf(rule: Rule): { ofOrder: Test[]; ofLine: Test[] } {
  const known = tests.get(rule);
  if (known) return known;
  const ofLine = rule.when.filter(
    ({ field, op, value }) => isOnLines(field) || (op === 'differs_from' && isOnLines(value)),
  );
  const made = { ofOrder: rule.when.filter((one) => !ofLine.includes(one)).map(testOf), ofLine: ofLine.map(testOf) };
  tests.set(rule, made);
  return made;
}

/** The positions of the lines that meet a rule's conditions. None means that the rule does not match. */
export function matchingLines(rule: Rule, order: Order): number[] {
  const { ofOrder, ofLine } = testsOf(rule);
  const matching: number[] = [];
  if (!ofOrder.every((test) => test(order))) return matching;
  for (const [index, line] of order.lines.entries())
    if (line.quantity > 0 && ofLine.every((test) => test(order, line))) matching.push(index);
  return matching;
}
