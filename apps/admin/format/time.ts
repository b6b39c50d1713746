const UNITS = [
  { name: 'd', seconds: 86_400 },
  { name: 'h', seconds: 3_600 },
  { name: 'min', seconds: 60 },
  { name: 's', seconds: 1 },
];

/** The two largest units: 93,784 seconds are "1 d 2 h". */
export function formatDuration(seconds: number, parts = 2): string {
  const largest = UNITS.findIndex((unit) => seconds >= unit.seconds);
  if (largest < 0) return '< 1 s';
  let rest = seconds;
  const words = UNITS.slice(largest, largest + parts).map((unit) => {
    const count = Math.floor(rest / unit.seconds);
    rest -= count * unit.seconds;
    return count > 0 ? `${count} ${unit.name}` : '';
  });
  return words.join(' ').trim();
}

export function formatRelative(time: string, now: number): string {
  const seconds = (Date.parse(time) - now) / 1000;
  if (Math.abs(seconds) < 45) return seconds > 5 ? 'in a moment' : 'just now';
  const span = Math.max(Math.abs(seconds), 60);
  return seconds > 0 ? `in ${formatDuration(span)}` : `${formatDuration(span, 1)} ago`;
}

/** In the viewer's zone and language, with the year only when it is not this one. */
export function formatTime(time: string, withSeconds = false): string {
  const date = new Date(time);
  return date.toLocaleString(undefined, {
    year: date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric',
    month: 'short',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    second: withSeconds ? '2-digit' : undefined,
  });
}

/** Puts each of the API's UTC times in a text into the viewer's zone. */
export function withLocalTimes(text: string): string {
  return text.replace(/\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z/g, (time) =>
    Date.parse(time) ? formatTime(time) : time,
  );
}

/** For a narrow place: a time of another year gives only its date. */
export function formatBriefTime(time: string): string {
  const date = new Date(time);
  const isThisYear = date.getFullYear() === new Date().getFullYear();
  return isThisYear ? formatTime(time) : date.toLocaleDateString(undefined, { dateStyle: 'medium' });
}

export function formatFullTime(time: string): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'full', timeStyle: 'long' });
}

/** The instant that a `datetime-local` input means in the viewer's zone. Other text is left for the server to refuse. */
export function instantOf(localTime: string): string {
  const date = new Date(localTime);
  return Number.isNaN(date.getTime()) ? localTime : date.toISOString();
}

/** The first and last instants of a period. Each end is a day or a minute in the viewer's zone, and counts whole. */
export function periodOf(from: string | undefined, to: string | undefined): { from?: string; to?: string } {
  return { from: from && instantOf(from.includes('T') ? from : `${from}T00:00`), to: to && lastInstantOf(to) };
}

function lastInstantOf(dayOrMinute: string): string {
  const next = dayOrMinute.includes('T') ? Date.parse(dayOrMinute) + 60_000 : Date.parse(`${dayOrMinute}T24:00`);
  return Number.isNaN(next) ? dayOrMinute : new Date(next - 1).toISOString();
}

/** The reverse of `instantOf`, to the minute. */
export function localTimeOf(instant: string): string {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}
