const units = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000, week: 604_800_000 };
type Unit = keyof typeof units;
const CENTURY_MS = 36_500 * units.day;

/** Milliseconds, or text such as `'3 days'`. A day is 24 hours. */
export type Duration = number | `${number} ${Unit}${'' | 's'}`;

/** Gives `undefined` for anything but a positive duration of at most 100 years. */
export function milliseconds(duration: Duration): number | undefined {
  const [, count, unit] = /^(\d+(?:\.\d+)?) (second|minute|hour|day|week)s?$/.exec(String(duration)) ?? [];
  const length = typeof duration === 'number' ? duration : Number(count) * units[unit as Unit];
  return length > 0 && length <= CENTURY_MS ? Math.ceil(length) : undefined;
}
