import type { Config } from '../../apps/api/config.ts';
import noOp from './no-op.ts';

export default {
  hooks: { ...noOp.hooks, pick_list: ({ event }) => ({ delay_ms: Date.now() - Date.parse(event.recorded_at) }) },
} satisfies Config;
