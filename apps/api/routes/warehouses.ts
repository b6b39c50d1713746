import { type Carriers, testWarehouse, warehouseType } from '#fulfilment';
import { z } from 'zod';
import type { BusinessSettings } from '../business.ts';
import { route, type Route } from '../http/route.ts';
import { resourceRoutes } from './resources.ts';
import { findingReply } from './replies.ts';

export function warehouseRoutes(warehouses: BusinessSettings['warehouses'], carriers: Carriers): Route[] {
  return [
    ...resourceRoutes(warehouseType, warehouses, { role: 'viewer', packers: true }),
    route({
      name: 'testWarehouse',
      method: 'post',
      path: '/v1/warehouses/{name}/test',
      role: 'admin',
      summary: 'Say whether parcels can leave a warehouse, and what to mend',
      description: 'It tries the credentials of its carrier, and changes nothing.',
      reply: z
        .object({ status: z.enum(['ok', 'failed']), detail: z.string(), findings: z.array(findingReply) })
        .meta({ id: 'WarehouseTest' }),
      async handle({ req }) {
        const findings = await testWarehouse(await warehouses.get(String(req.params.name)), carriers);
        const failures = findings.filter(({ status }) => status === 'failed').map(({ detail }) => detail);
        return failures.length > 0
          ? { status: 'failed' as const, detail: failures.join(' '), findings }
          : { status: 'ok' as const, detail: 'Nothing keeps its goods from leaving.', findings };
      },
    }),
  ];
}
