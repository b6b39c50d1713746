import type { Api } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';

export const quickly = { allowPrivateTargets: true, retryDelaysMs: [10, 10] };

/** An endpoint that `useCleanUp` can remove. */
export async function addEndpoint(api: Api, { url }: { url: string }, settings = {}) {
  const { status, body } = await api.post('/v1/webhook-endpoints', { url, ...settings });
  expect(status === 201 ? 'created' : body).toBe('created');
  const path = `/v1/webhook-endpoints/${body.id}`;
  const deliveries = async () =>
    (await api.get(`/v1/webhook-deliveries?limit=1000&endpoint_id=${body.id}`)).body.data.reverse();
  return {
    ...body,
    path,
    /** Oldest first. */
    deliveries,
    /** Waits until its deliveries have these statuses, and returns them. */
    reaches: (...statuses: string[]) =>
      eventually(async () => {
        const found = await deliveries();
        expect(found.map(({ status }) => status)).toEqual(statuses);
        return found;
      }),
    /** Waits until its oldest delivery has been tried this often, and returns it. */
    tried: (times: number) =>
      eventually(async () => {
        const [first] = await deliveries();
        expect(first.attempts).toHaveLength(times);
        return first;
      }),
    drop: () => api.delete(path),
  };
}
