import { formatTime } from './time.ts';
import { forPeople } from './words.ts';

test.each([
  [
    'Expected version 3, but the order is at version 4 and is paid. Read it again, then decide.',
    'The order has changed since you opened it, so nothing was done. Look again.',
  ],
  [
    'The order is exception, so advance_order cannot happen. Possible: resume (to paid).',
    'The order is exception, so “Advance order” cannot happen. Possible: resume (to paid).',
  ],
  ['must be after 2026-03-01T17:39:55.000Z', `must be after ${formatTime('2026-03-01T17:39:55Z')}`],
])("the API's “%s” is put in the console's words", (message, words) => {
  expect(forPeople(message)).toBe(words);
});
