import type { Sql } from '#db';
import { type Later, settingNameShape } from '#orders';
import type { Errors } from '#validation';
import { z } from 'zod';
import { timeSchema } from '../time.ts';

/** What every resource has. Spread it into a kind's `shape`. */
export const resourceFields = {
  name: settingNameShape.describe('It never changes.'),
  enabled: z.boolean().default(true),
};

export interface Resource {
  name: string;
  enabled: boolean;
}

/** One kind of setting that an admin changes while Waybill runs: shops, warehouses or rules. */
export interface ResourceType<Value extends Resource> {
  /** Such as `shop`. It names the routes (`/v1/shops`) and the model of the errors. */
  noun: string;
  most: number;
  /** The shape must accept its own output, because a patch is merged into a stored value and parsed again. */
  shape: z.ZodObject & z.ZodType<Value>;
  /** These fields are stored encrypted, replaced whole by a patch, and never given back. */
  secrets?: readonly (keyof Value & string)[];
}

/** A type of setting, with what it takes to manage those of one installation. */
export interface ResourceKind<Value extends Resource> extends ResourceType<Value> {
  /** The resources that environment variables or options define. They are listed first, and cannot be changed. */
  fixed?: readonly Value[];
  /** Adds errors that `shape` cannot find. `value` has only the fields that are valid. */
  check?(value: Partial<Value>, errors: Errors, change: { before?: Value; sent: object }): Later<void>;
  /** Whether orders use the resource. Removing it then turns it off, and does not delete it. */
  isUsed?(sql: Sql, name: string): Promise<boolean>;
}

/** What a reply has beside a resource's own fields. A patch may send them back, and only `position` then counts. */
export const shownFields = {
  position: z.int().min(1).describe('Its place in the list, from 1.'),
  read_only: z.boolean().describe("The server's variables or options set it."),
  secrets: z.array(z.string()).describe('The secret fields that it has.'),
  deleted: z.literal(true).optional().describe('Only in the reply to DELETE, unless it was turned off instead.'),
};

export type Shown<Value> = Value & z.infer<z.ZodObject<typeof shownFields>>;

export const resourceChangeSchema = z
  .object({
    id: z.int(),
    name: z.string(),
    action: z.enum(['created', 'changed', 'deleted']),
    actor: z.string(),
    changed_at: timeSchema,
    fields: z
      .record(z.string(), z.object({ from: z.unknown(), to: z.unknown() }))
      .describe('Each field that changed. A secret shows as "(secret)", and a long text as its size.'),
  })
  .meta({ id: 'SettingChange' });

export type ResourceChange = z.infer<typeof resourceChangeSchema>;
