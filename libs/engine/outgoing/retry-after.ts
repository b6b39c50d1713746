/** The wait that a `Retry-After` header asks for, which is seconds or a date. 0 where it says neither. */
export function retryAfterToMs(header: string | null | undefined): number {
  if (!header) return 0;
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}
