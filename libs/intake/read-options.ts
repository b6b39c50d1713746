import { IANAZone } from 'luxon';
import { z } from 'zod';
import { isCurrency, reports, settingNameShape } from '#orders';
import type { Shop } from '#shops';
import type { Workflow } from '#state-machine';

/** Up to 200 of `KEY=VALUE`, as an object. `splitAt` finds the `=` between them. */
const pairs = (form: string, splitAt: (text: string) => number) =>
  z
    .preprocess(
      (all) => [all].flat(),
      z.array(z.string().refine((text) => text.includes('='), reports('not_one_of', { list: form }))).max(200),
    )
    .transform((all) =>
      Object.fromEntries(all.map((text) => [text.slice(0, splitAt(text)).trim(), text.slice(splitAt(text) + 1)])),
    );

/** The options as a query or a command line gives them. */
export const readOptionsShape = z.strictObject({
  currency: z
    .string()
    .toUpperCase()
    .refine(isCurrency, reports('unknown_currency'))
    .optional()
    .describe('For orders that name none.'),
  shop: settingNameShape
    .optional()
    .describe('The shop that the orders belong to. They get its prefix and its settings.'),
  prefix: z.string().max(50).optional().describe("Put before each reference, to keep two shops' `#1001` apart."),
  date_order: z.enum(['dmy', 'mdy']).optional().describe('Settles `03/04/2026`.'),
  decimal: z.enum(['point', 'comma']).optional().describe('The decimal mark. Settles `1,234`.'),
  time_zone: z
    .string()
    .refine((zone) => IANAZone.isValidZone(zone), reports('not_one_of', { list: 'Europe/Paris, America/New_York, …' }))
    .optional()
    .describe('The IANA zone of times that carry no offset. UTC by default.'),
  encoding: z
    .string()
    .max(50)
    .optional()
    .describe('Such as `windows-1250`. Without it the encoding is detected, and the report names any but UTF-8.'),
  sheet: z.string().max(255).optional().describe("The workbook's sheet, where several hold orders."),
  map: pairs('FIELD=HEADING', (text) => text.indexOf('='))
    .optional()
    .describe(
      '`FIELD=HEADING`, once for each column that has a name of its own. `FIELD=` says that the file has none.',
    ),
  status: pairs('STATUS=STATE', (text) => text.lastIndexOf('='))
    .optional()
    .describe("`STATUS=STATE`, such as `Shipping=shipped`, once for each of the file's own statuses."),
  ignore: z
    .preprocess((headings) => [headings].flat(), z.array(z.string()).max(200))
    .optional()
    .describe('The heading of a column that is to stay unread, once for each.'),
  format: z.literal('plain').optional().describe("For a table whose headings only resemble a shop's export."),
});

/** What a file cannot say about itself. `map` leads from a field to the file's heading: `{ reference: 'Order No' }`. */
export interface ReadOptions extends z.output<typeof readOptionsShape> {
  /** Adds the columns and the first orders to the report, or the columns to a refusal. */
  preview?: boolean;
  /** What a WooCommerce shop's own statuses mean. It comes from the shop's settings, not from a caller. */
  wooStatuses?: Shop['statuses'];
  /** The workflows that give a state its stage. The default is the standard workflow. */
  workflows?: { current(): Workflow; newestOf(name: string): Workflow | undefined };
}
