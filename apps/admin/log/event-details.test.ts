import type { OrderEvent } from '#client';
import { eventDetails, inOneLine } from './event-details.ts';

const decimals = new Map([['JPY', 0]]);
const detailsOf = (type: string, data: object) => inOneLine(eventDetails({ type, data } as OrderEvent, decimals));

describe("an event's details", () => {
  it('are the number of lines and the total of a placed order', () => {
    const order = { currency: 'JPY', total: 900, lines: [{ name: 'Tea' }, { name: 'Cup' }], customer: { name: 'Ada' } };
    expect(detailsOf('order.placed', order)).toMatch(/^Lines: 2 · Amount: \D*900\D*$/);
  });

  it("are the fields of a team's own event, without those that its title gives", () => {
    const data = { event: 'wrap', from: 'paid', to: 'wrapped', paper: 'red', with_card: true };
    expect(detailsOf('order.wrapped', data)).toBe('Paper: red · With card: Yes');
  });
});
