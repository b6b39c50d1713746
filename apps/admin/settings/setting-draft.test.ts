import { changeWords } from './change-words.ts';
import { patchBetween } from './setting-draft.ts';

it('patches only what was changed, and removes what was emptied', () => {
  const before = {
    phone: '1',
    address: { city: 'Boston', line2: 'Rear' },
    boxes: [{ name: 'S' }],
    brand: { name: 'T' },
  };
  const after = { phone: '1', address: { city: 'Salem' }, boxes: [{ name: 'S' }, { name: 'L' }] };
  expect(patchBetween(before, after)).toEqual({
    address: { city: 'Salem', line2: null },
    boxes: after.boxes,
    brand: null,
  });
});

it('words a change field by field, and says of a secret or a logo only that it changed', () => {
  const fields = {
    address: { from: { city: 'Boston', country: 'US' }, to: { city: 'Salem', country: 'US' } },
    enabled: { from: true, to: false },
    holidays: { from: [], to: ['2026-12-25'] },
    credentials: { from: '(secret)', to: '(secret)' },
    brand: { from: null, to: { logo: '(9000 characters)' } },
  };
  expect(changeWords({ fields })).toEqual([
    'Address city: Boston → Salem',
    'Turned off',
    'Holidays: none → 2026-12-25',
    'Credentials: replaced',
    'Brand logo: set',
  ]);
});
