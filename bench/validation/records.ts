export const CURRENCIES = ['USD', 'EUR', 'GBP', 'JPY'] as const;
export const EMAIL = /^[^@\s]+@[^@\s]+$/;
export const COUNTRY = /^[A-Z]{2}$/;
export const POSTAL_CODE = /^\d{5}$/;

export interface Line {
  name: string;
  quantity: number;
}

export interface Order {
  reference: string;
  name: string;
  email: string;
  currency: string;
  country: string;
  postal_code: string;
  quantity: number;
  total: number;
  note: string;
  terms: boolean;
  lines?: Line[];
}

/** A library's way to validate an order without lines, and one with them. Each gives the message of every error. */
export type Contender = Record<'flat' | 'nested', (order: Order) => string[]>;

const valid = (n: number): Order => ({
  reference: `A-${10_000 + n}`,
  name: `Customer ${n}`,
  email: `customer${n}@example.com`,
  currency: CURRENCIES[n % CURRENCIES.length] ?? 'USD',
  country: 'FR',
  postal_code: String(75_000 + n),
  quantity: 1 + (n % 9),
  total: 1400 + n,
  note: 'Leave it at the door',
  terms: true,
});

const invalid = (n: number): Order => ({ ...valid(n), name: '', email: `customer${n}`, currency: 'XXX', quantity: -n });
const lines = (last: number): Line[] => [12, 5, last].map((quantity) => ({ name: 'Cheese', quantity }));

/** Many records, parsed from JSON as a server would get them, so that no library gains from seeing one object. */
const many = (make: (n: number) => Order): Order[] =>
  JSON.parse(JSON.stringify(Array.from({ length: 100 }, (_, n) => make(n)))) as Order[];

export const workloads = [
  { name: 'valid', shape: 'flat', errors: 0, orders: many(valid) },
  { name: '4 errors', shape: 'flat', errors: 4, orders: many(invalid) },
  { name: 'with 3 lines, valid', shape: 'nested', errors: 0, orders: many((n) => ({ ...valid(n), lines: lines(1) })) },
  {
    name: 'with 3 lines, 5 errors',
    shape: 'nested',
    errors: 5,
    orders: many((n) => ({ ...invalid(n), lines: lines(0) })),
  },
] as const;
