import { inNewYork } from './fixtures/settings.ts';
import { nextPickup } from './pickup-calendar.ts';

it.each([
  ['before opening', '2026-03-03T06:00-05:00', '2026-03-03 09:00'],
  ['a minute before the cut-off', '2026-03-03T14:59-05:00', '2026-03-03 14:59'],
  ['at the cut-off', '2026-03-03T15:00-05:00', '2026-03-04 09:00'],
  ['on Thursday night, when it is Friday in UTC', '2026-03-05T23:30-05:00', '2026-03-06 09:00'],
  ['on Friday evening, before the clocks change', '2026-03-06T18:00-05:00', '2026-03-09 09:00'],
  ['at the cut-off in summer time', '2026-03-09T19:00Z', '2026-03-10 09:00'],
  ['on the eve of a holiday weekend', '2026-12-24T16:00-05:00', '2026-12-28 09:00'],
  ['on a holiday', '2026-12-25T10:00-05:00', '2026-12-28 09:00'],
])('books the right day for a parcel packaged %s', (_, now, expected) => {
  const { date, ready_at } = nextPickup({ ...inNewYork, holidays: ['2026-12-25'] }, new Date(now));
  expect(`${date} ${ready_at}`).toBe(expected);
});

it('follows a working week from Sunday to Thursday, east of UTC', () => {
  const warehouse = { ...inNewYork, time_zone: 'Asia/Riyadh', working_days: ['sun', 'mon', 'tue', 'wed', 'thu'] };
  expect(nextPickup(warehouse, new Date('2026-03-05T12:00Z')).date).toBe('2026-03-08');
});
