// These files import no code, so that a server which loads one holds no more than it would without.
import type { Config } from '../../apps/api/config.ts';

const nothing = (): void => undefined;

export default {
  hooks: {
    pick_list: nothing,
    // The least that lets the order through the label's gate.
    shipping_label: () => ({ tracking_number: 'NO-OP' }),
    ups_pickup: nothing,
    send_tracking_code: nothing,
    book_income: nothing,
    void_label: nothing,
  },
} satisfies Config;
