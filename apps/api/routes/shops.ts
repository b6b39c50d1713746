import { Problem } from '#orders';
import { checkShop, type Shops } from '#shops';
import { z } from 'zod';
import { PATIENCE_MS } from '../doctor.ts';
import { route, type Route } from '../http/route.ts';

const finding = z.object({ name: z.string(), status: z.enum(['ok', 'off', 'failed']), detail: z.string() });

export function shopRoutes(shops: Shops): Route[] {
  return [
    route({
      name: 'testShop',
      method: 'post',
      path: '/v1/shops/{name}/test',
      role: 'admin',
      summary: 'Try a shop with calls that change nothing',
      description:
        'It is the check of `waybill doctor`. `status` and `detail` are those of the connection, and each finding says what to mend.',
      reply: finding.omit({ name: true }).extend({ findings: z.array(finding) }),
      async handle({ req }) {
        const shop = (await shops.fresh()).get(String(req.params.name));
        if (!shop) throw Problem.notFound('shop');
        const findings = await checkShop(shops, shop, AbortSignal.timeout(PATIENCE_MS));
        return { status: findings[0].status, detail: findings[0].detail, findings };
      },
    }),
  ];
}
