/** Shops differ in case and spacing, and put trademark signs into carriers' names. */
export const methodKey = (name: string): string =>
  name.replace(/[®™]/g, '').normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
