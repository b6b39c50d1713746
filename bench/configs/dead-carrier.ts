import type { Config } from '../../apps/api/config.ts';
import noOp from './no-op.ts';

export default {
  hooks: { ...noOp.hooks, shipping_label: ({ signal }) => fetch(String(process.env.CARRIER_URL), { signal }) },
} satisfies Config;
