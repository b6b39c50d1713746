import { ruleType } from '#engine';
import { warehouseType } from '#fulfilment';
import { shopType } from '#shops';
import { z } from 'zod';
import { de } from '../../libs/orders/messages/de.ts';
import { es } from '../../libs/orders/messages/es.ts';
import { fr } from '../../libs/orders/messages/fr.ts';

/** Each field with the scope that names it, such as `/boxes[] name`. */
function fieldsOf({ properties = {}, items, anyOf = [], oneOf = [] }, scope = ''): string[] {
  return [
    ...[...anyOf, ...oneOf].flatMap((member) => fieldsOf(member, scope)),
    ...(items ? fieldsOf(items, `${scope}[]`) : []),
    ...Object.entries(properties).flatMap(([name, inner]) => [
      `${scope} ${name}`,
      ...fieldsOf(inner as never, `${scope}/${name}`),
    ]),
  ];
}

test.each([shopType, warehouseType, ruleType])(
  'every field of a $noun has a name in each language',
  ({ noun, shape }) => {
    const fields = fieldsOf(z.toJSONSchema(shape, { io: 'input', unrepresentable: 'any' }) as never);
    expect(fields).toContain(' name');
    for (const { activemodel } of [de, fr, es]) {
      const isNamed = ([scope, name]: string[]) =>
        [noun, 'order'].some((model) => activemodel.attributes[model + scope]?.[name]);
      expect(fields.filter((field) => !isNamed(field.split(' ')))).toEqual([]);
    }
  },
);
