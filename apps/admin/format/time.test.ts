import { periodOf } from './time.ts';

const at = (...parts: [number, number, number, number?, number?, number?, number?]) => new Date(...parts).toISOString();

test("a period takes in the whole of its last day or minute, in the viewer's zone", () => {
  expect(periodOf('2026-03-01', '2026-03-31')).toEqual({ from: at(2026, 2, 1), to: at(2026, 2, 31, 23, 59, 59, 999) });
  expect(periodOf('2026-03-01T17:39', '2026-03-01T17:39')).toEqual({
    from: at(2026, 2, 1, 17, 39),
    to: at(2026, 2, 1, 17, 39, 59, 999),
  });
});

test('an end that is no date is passed on for the server to refuse', () => {
  expect(periodOf(undefined, 'soon')).toEqual({ to: 'soon' });
});
