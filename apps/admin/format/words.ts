const CAPITALS = /\b(ups|sku|id|url|api|rma|vat|smtp)\b/g;

/** Turns a name from a definition into words: `ups_pickup` is "UPS pickup". */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/([a-z])(\d+)$/, '$1 $2')
    .replace(/[_.-]+/g, ' ')
    .toLowerCase()
    .replace(CAPITALS, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function formatCount(count: number): string {
  return count.toLocaleString();
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** What people call an order: its reference or, failing that, the random end of its id. */
export function orderName({ id, reference }: { id: string; reference?: string | null }): string {
  return reference ?? `…${id.slice(-8)}`;
}

const regions = new Intl.DisplayNames('en', { type: 'region' });

export function countryName(code: string): string {
  return /^[A-Z]{2}$/.test(code) ? (regions.of(code) ?? code) : code;
}

/** What an event's button says. Beside "Back" or "Clear", a bare "Cancel" would seem harmless. */
export function eventLabel(event: string): string {
  if (event === 'cancel') return 'Cancel order';
  return event === 'exception' ? 'Raise exception' : humanize(event);
}
