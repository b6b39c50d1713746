import { rebase } from './rebase.ts';

test('what was typed stays, and what was left alone takes its new value', () => {
  const before = { shipping: '5.00', customer: { name: 'A', phone: '1', email: 'a@example.com' } };
  const typed = { ...before, customer: { ...before.customer, name: '' }, add: [{ name: 'Jug' }] };
  const after = { shipping: '7.00', customer: { name: 'B', phone: '2' }, address: { city: 'Lyon' } };
  expect(rebase(typed, before, after)).toEqual({
    shipping: '7.00',
    customer: { name: '', phone: '2' },
    address: { city: 'Lyon' },
    add: [{ name: 'Jug' }],
  });
});
