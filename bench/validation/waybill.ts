import { rules } from '../../dist/libs/validation/index.js';
import { COUNTRY, CURRENCIES, EMAIL, POSTAL_CODE, type Contender, type Line, type Order } from './records.ts';

const flat = rules<Order>('Order')
  .validates('reference', { length: { minimum: 1, maximum: 40 } })
  .validates('name', { presence: true })
  .validates('email', { format: EMAIL })
  .validates('currency', { inclusion: CURRENCIES })
  .validates('country', { format: COUNTRY })
  .validates('postal_code', { format: POSTAL_CODE })
  .validates('quantity', { numericality: { onlyNumeric: true, onlyInteger: true, greaterThan: 0 } })
  .validates('total', { numericality: { onlyNumeric: true, greaterThanOrEqualTo: 0 } })
  .validates('note', { length: { maximum: 200 } })
  .validates('terms', { acceptance: { accept: true, allowNil: false } });

const line = rules<Line>('Line')
  .validates('name', { presence: true })
  .validates('quantity', { numericality: { onlyNumeric: true, onlyInteger: true, greaterThan: 0 } });

const nested = flat.extend().validates('lines', { nested: line });

export const waybill: Contender = {
  flat: (order) => flat.check(order).fullMessages(),
  nested: (order) => nested.check(order).fullMessages(),
};
