export { v7 as newId } from 'uuid';

export function isId(text: unknown): text is string {
  return typeof text === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/** The reverse of `hookId`. */
export function parseHookId(id: string): { order_id: string; number: number } | undefined {
  const [, order_id, number] = /^(.{36})-([1-9]\d{0,8})$/.exec(id) ?? [];
  return isId(order_id) ? { order_id: order_id.toLowerCase(), number: Number(number) } : undefined;
}
