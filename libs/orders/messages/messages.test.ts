import { z } from 'zod';
import { commands } from '../commands/list.ts';
import { newOrderShape } from '../model/contents.ts';
import { commandShape } from '../model/facts.ts';
import { orderWorkflow } from '../workflow.ts';
import { de } from './de.ts';
import { en } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';

type Schema = z.core.JSONSchema.JSONSchema;

function pathsOf({ properties = {}, items, anyOf = [] }: Schema, at = ''): string[] {
  return [
    ...(at ? [at] : []),
    ...anyOf.flatMap((member) => pathsOf(member, at)),
    ...(items ? pathsOf(items as Schema, `${at}[]`) : []),
    ...Object.entries(properties).flatMap(([name, inner]) => pathsOf(inner as Schema, at ? `${at}.${name}` : name)),
  ];
}

function namesIn(texts: { activemodel: { attributes: object } }): string[] {
  return Object.entries(texts.activemodel.attributes).flatMap(([scope, names]) =>
    Object.keys(names).map((name) => [...scope.split('/').slice(1), name].join('.')),
  );
}

const placeholders = (texts: { errors: { messages: object } }) =>
  Object.fromEntries(
    Object.entries(texts.errors.messages).map(([type, text]) => [
      type,
      new Set(JSON.stringify(text).match(/%\{\w+\}/g)),
    ]),
  );

const shapes = [
  newOrderShape,
  ...Object.values(commands).map(({ shape }) => shape),
  commandShape,
  ...orderWorkflow.transitions.flatMap(({ data }) => data ?? []),
];
const fields = shapes.flatMap((shape) =>
  pathsOf(z.toJSONSchema(shape as z.ZodType, { io: 'input', unrepresentable: 'any' })),
);

describe.each(Object.entries({ de, fr, es }))('%s', (_, texts) => {
  test('has every English message, with the same placeholders', () => {
    expect(placeholders(texts)).toEqual(placeholders(en));
  });

  test("names every field of an order, each command and a transition's data", () => {
    expect(fields).toEqual(expect.arrayContaining(['lines[].quantity', 'payment.amount', 'shipping_address.city']));
    expect([...fields, ...namesIn(en)].filter((field) => !namesIn(texts).includes(field))).toEqual([]);
  });
});
