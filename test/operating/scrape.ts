import type { Api } from '../support/api.ts';

/** Each sample's value, by its name and labels as Prometheus's text format writes them. */
export async function scrape(api: Api): Promise<Record<string, number>> {
  const { status, headers, body } = await api.get('/metrics');
  expect([status, headers.get('content-type')]).toEqual([200, 'text/plain; version=0.0.4; charset=utf-8']);
  const samples = [...String(body).matchAll(/^(\w.*) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, name, value]) => [name, Number(value)]));
}
