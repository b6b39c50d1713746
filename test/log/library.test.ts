import { createWaybill } from '../../apps/api/index.ts';
import { anOrder, SECRET } from '../support/api.ts';
import { createDatabase } from '../support/database.ts';
import { codeBlock, evaluate } from '../support/markdown.ts';
import { useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();

it("runs the manual's example of the log as a library", async () => {
  const waybill = await createWaybill({ database: (await cleanUp(createDatabase())).url, secret: SECRET });
  await cleanUp({ stop: () => waybill.close() });
  const placed = await waybill.orders.place(anOrder());
  await waybill.orders.transition(placed.id, { event: 'cancel', data: { reason: 'Ordered twice' } });

  const [stop, heard] = [new AbortController(), []];
  const given = {
    waybill,
    id: placed.id,
    saved: undefined,
    signal: stop.signal,
    forget: (id: string) => heard.push(id),
    save: (cursor: string) => void (heard.push(cursor), stop.abort()),
  };
  const example = `${codeBlock('docs/log.md', 'ts', 'events.follow')}; return { first, page, workflows, ok, repaired };`;
  expect(await evaluate(example, given)).toMatchObject({
    first: placed,
    page: { data: [{ type: 'order.cancelled' }, { type: 'order.placed' }] },
    workflows: [{ name: 'order' }],
    ok: true,
    repaired: 0,
  });
  expect(heard).toEqual([placed.id, '3']);
});
