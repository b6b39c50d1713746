/**
 * The bytes that one read brings into memory. Its last item may go past this, so that no item is too large to be read.
 */
export const PAGE_BYTES = 4 * 1024 * 1024;

/** SQL for the size of JSON columns. It unpacks them, which takes a millisecond for each megabyte. */
export const exactBytes = (...columns: string[]): string =>
  columns.map((column) => `coalesce(octet_length(${column}::text), 0)`).join(' + ');

/**
 * As `exactBytes`, without unpacking. Null if PostgreSQL has compressed a value, which may then be 100 times its stored
 * size.
 */
export const knownBytes = (...columns: string[]): string =>
  columns
    .map(
      (column) => `CASE WHEN pg_column_compression(${column}) IS NULL THEN coalesce(pg_column_size(${column}), 0) END`,
    )
    .join(' + ');

/**
 * The first items, up to the one that fills a page. `weigh` gives the sizes that are not known. It gets a few items at
 * first and twice as many each time, so that little is unpacked beyond the page.
 */
export async function fillPage<Item extends { bytes: number | null }>(
  items: Item[],
  weigh: (items: Item[]) => Promise<(number | undefined)[]>,
  pageBytes = PAGE_BYTES,
): Promise<Item[]> {
  let [total, atOnce] = [0, 4];
  for (const [index, item] of items.entries()) {
    if (item.bytes === null) {
      const next = items.filter(({ bytes }) => bytes === null).slice(0, atOnce);
      const sizes = await weigh(next);
      next.forEach((one, at) => (one.bytes = sizes[at] ?? 0));
      atOnce *= 2;
    }
    total += item.bytes ?? 0;
    if (total >= pageBytes) return items.slice(0, index + 1);
  }
  return items;
}
