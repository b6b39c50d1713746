import * as is from 'class-validator';
import { COUNTRY, CURRENCIES, EMAIL, POSTAL_CODE, type Contender } from './records.ts';

/** Applies the decorators by hand, which spares the project `experimentalDecorators`. */
function decorated(properties: Record<string, PropertyDecorator[]>): (fields: object) => object {
  const Decorated = function () {} as unknown as new () => object;
  for (const [name, decorators] of Object.entries(properties)) {
    for (const decorate of decorators) decorate(Decorated.prototype, name);
  }
  return (fields) => Object.assign(new Decorated(), fields);
}

const name = [is.IsNotEmpty()];
const quantity = [is.IsInt(), is.IsPositive()];

const properties = {
  reference: [is.Length(1, 40)],
  name,
  email: [is.Matches(EMAIL)],
  currency: [is.IsIn(CURRENCIES)],
  country: [is.Matches(COUNTRY)],
  postal_code: [is.Matches(POSTAL_CODE)],
  quantity,
  total: [is.Min(0)],
  note: [is.MaxLength(200)],
  terms: [is.Equals(true)],
};

const flat = decorated(properties);
const nested = decorated({ ...properties, lines: [is.ValidateNested({ each: true })] });
const line = decorated({ name, quantity });

function messages(errors: is.ValidationError[]): string[] {
  return errors.flatMap(({ constraints = {}, children = [] }) => [
    ...Object.values(constraints),
    ...messages(children),
  ]);
}

export const classValidator: Contender = {
  flat: (order) => messages(is.validateSync(flat(order))),
  nested: (order) => messages(is.validateSync(nested({ ...order, lines: order.lines?.map(line) }))),
};
