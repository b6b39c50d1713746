import { Problem } from '#orders';
import { checkShop, type Shops } from '#shops';
import { z } from 'zod';
import { CHECK_TIMEOUT_MS } from '../doctor.ts';
import { route, type Route } from '../http/route.ts';
import { findingReply } from './replies.ts';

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
      reply: findingReply.omit({ name: true }).extend({ findings: z.array(findingReply) }),
      async handle({ req }) {
        const shop = (await shops.fresh()).get(String(req.params.name));
        if (!shop) throw Problem.notFound('shop');
        const findings = await checkShop(shops, shop, AbortSignal.timeout(CHECK_TIMEOUT_MS));
        return { status: findings[0].status, detail: findings[0].detail, findings };
      },
    }),
  ];
}
