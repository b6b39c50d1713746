import { z } from 'zod';
import { storable } from '#orders';
import type { Importable } from '#shops';
import { FORMATS, type OrderFile, tablePreviewSchema } from '../order-file.ts';

/** `row` is the order's first, as a spreadsheet counts. In JSON, it is the order's line or its place in the list. */
const importProblem = z.object({ row: z.int(), reference: z.string().nullable(), full_messages: z.array(z.string()) });
export type ImportProblem = z.infer<typeof importProblem>;

const orderPreview = z.object({
  reference: z.string().nullable(),
  state: z.string(),
  customer: z.string().nullable(),
  /** The number of lines. */
  lines: z.int(),
  total: z.int(),
  currency: z.string(),
});
const preview = tablePreviewSchema.extend({ orders: z.array(orderPreview).describe('The first five.') });

export const importReportSchema = z
  .object({
    format: z.enum(FORMATS),
    dry_run: z.boolean(),
    created: z.int(),
    skipped: z.int().describe('Orders that were there already.'),
    rejected: z.int(),
    problems: z.array(importProblem).describe('The first 1,000.'),
    notes: z.array(z.string()).describe('What was assumed or left out.'),
    imported_before: z
      .object({
        imported_at: z.iso.datetime(),
        actor: z.string(),
        created: z.int(),
        prefix: z.string().nullable(),
        shop: z.string().nullable(),
      })
      .optional()
      .describe('An earlier import of this very file, whose orders these options make a second time.'),
    preview: preview.optional().describe('How the file was understood.'),
  })
  .meta({ id: 'ImportReport' });
export type ImportReport = z.infer<typeof importReportSchema>;

const MOST_PROBLEMS = 1000;
const MOST_REASONS = 50;
const MOST_NAMED = 10;
const MOST_PREVIEWED = 5;
const ADJUSTED = 'These orders have an adjustment, so that their totals are as in the file';
const AHEAD = 'The file shows these known orders as further on, but an import changes no order';

/** Counts an import's outcomes, which arrive in any sequence. */
export class Outcomes {
  private readonly counts = { created: 0, skipped: 0, rejected: 0 };
  private readonly problems: ImportProblem[] = [];
  private readonly remarks = new Map([ADJUSTED, AHEAD].map((remark) => [remark, new Mentions()]));
  private readonly first: z.infer<typeof orderPreview>[] = [];

  constructor(private readonly onProblem?: (problem: ImportProblem) => void) {}

  /** Keeps the file's first orders for the preview. */
  read({ contents: { reference, customer, lines, total, currency }, plan: { state } }: Importable): void {
    if (this.first.length === MOST_PREVIEWED) return;
    this.first.push({ reference, state, customer: customer?.name ?? null, lines: lines.length, total, currency });
  }

  create(name: string, isAdjusted: boolean, remarks: string[] = []): void {
    this.counts.created += 1;
    for (const remark of new Set(isAdjusted ? [ADJUSTED, ...remarks] : remarks)) this.mention(remark, name);
  }

  skip(name: string, isAhead: boolean): void {
    this.counts.skipped += 1;
    if (isAhead) this.mention(AHEAD, name);
  }

  reject({ row, reference, full_messages }: ImportProblem): void {
    const problem = { row, reference: reference && shortened(reference, 300), full_messages: bounded(full_messages) };
    this.counts.rejected += 1;
    if (this.problems.length < MOST_PROBLEMS) this.problems.push(problem);
    this.onProblem?.(problem);
  }

  report(
    { format, notes, table = { columns: [], missing: [] } }: OrderFile,
    dry_run: boolean,
    withPreview = false,
  ): ImportReport {
    return {
      format,
      dry_run,
      ...this.counts,
      problems: this.problems.sort((a, b) => a.row - b.row),
      notes: [...notes, ...[...this.remarks].flatMap(([remark, orders]) => orders.note(remark))],
      ...(withPreview && { preview: { ...table, orders: this.first } }),
    };
  }

  private mention(remark: string, name: string): void {
    const orders = this.remarks.get(remark) ?? new Mentions();
    this.remarks.set(remark, orders);
    orders.add(name);
  }
}

function bounded(reasons: string[]): string[] {
  const others = reasons.length > MOST_REASONS ? [`And ${reasons.length - MOST_REASONS} more`] : [];
  return [...reasons.slice(0, MOST_REASONS).map((reason) => shortened(reason, 500)), ...others];
}

/** A copy, since a slice would keep all of the file's text that it was cut from in memory. */
function shortened(text: string, length: number): string {
  return Buffer.from(storable(text.slice(0, length))).toString();
}

/** The orders that one remark applies to. It counts them all, and names the first ten. */
class Mentions {
  private count = 0;
  private readonly names: string[] = [];

  add(name: string): void {
    if (++this.count <= MOST_NAMED) this.names.push(name);
  }

  note(subject: string): string[] {
    const others = this.count > MOST_NAMED ? ` and ${this.count - MOST_NAMED} more` : '';
    return this.count > 0 ? [`${subject}: ${this.names.join(', ')}${others}.`] : [];
  }
}
