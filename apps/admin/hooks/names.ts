/** The built-in hooks that the console looks for. `test/client/hook-names.ts` checks them against the server's. */
export const HOOKS = { label: 'shipping_label', pickup: 'ups_pickup', flag: 'flag' } as const;
