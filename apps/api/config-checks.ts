import { type Engine, hooksOf, refuseUnknownTypes, retentionDays as days, typesOf } from '#engine';
import { fulfilmentOptionNames } from '#fulfilment';
import { isBuiltInHook, orderWorkflow, Problem, WRITE_BACK } from '#orders';
import type { Workflow } from '#state-machine';
import { webhookOptionsShape } from '#webhooks';
import { z } from 'zod';
import type { Config } from './config.ts';
import { SetupError } from './setup-error.ts';

const aFunction = z.custom((value) => typeof value === 'function', 'expected a function');
/** The longest delay that Node's timers accept. */
const LONGEST_MS = 2 ** 31 - 1;
const timerMs = z.int().min(1).max(LONGEST_MS);

const hookShape = z.preprocess(
  (hook) => (typeof hook === 'function' ? { run: hook } : hook),
  z
    .strictObject({
      run: aFunction,
      retry: z
        .strictObject({ attempts: z.int().min(1), firstDelayMs: z.int().min(0), maxDelayMs: z.int().min(0) })
        .partial(),
      timeoutMs: timerMs,
      concurrency: z.int().min(1).max(1000),
      holds: z.boolean(),
      perShipment: z.boolean(),
      once: z.boolean(),
      waits: z.enum(['turn', 'running', 'never']),
    })
    .partial(),
);

const MOST_PROJECTIONS = 32;

const projectionsShape = z
  .record(
    z.string(),
    z.strictObject({
      types: z.array(z.string()).min(1, 'name at least one type, or leave `types` out to get all').optional(),
      timeoutMs: z.int().min(1).max(600_000).optional(),
      apply: aFunction,
      reset: aFunction,
    }),
  )
  .superRefine((projections, context) => {
    const names = Object.keys(projections);
    if (names.length > MOST_PROJECTIONS) context.addIssue(`there can be at most ${MOST_PROJECTIONS}`);
    for (const name of names.filter((one) => !/^[a-z0-9][\w-]{0,62}$/i.test(one)))
      context.addIssue(`${JSON.stringify(name)} cannot be a name: use up to 63 letters, digits, _ and -`);
  });

const NOT_ONCE =
  'a built-in hook cannot have it, since Waybill decides when that must run again. Put such work in a hook of your own';

const isWorkflow = (value: unknown): boolean => typeof (Object(value) as Workflow).decide === 'function';

export const configShape = z
  .strictObject({
    workflows: z
      .array(z.custom(isWorkflow, 'expected the result of defineWorkflow(…) or orderWorkflow.extend(…)'))
      .min(1),
    hooks: z.record(z.string(), hookShape).superRefine((hooks, context) => {
      for (const [name, { once }] of Object.entries(hooks)) {
        if (once && isBuiltInHook(name)) context.addIssue({ code: 'custom', path: [name, 'once'], message: NOT_ONCE });
      }
    }),
    projections: projectionsShape,
    gateTimeoutMs: timerMs,
    defaultParcelGrams: z.int().min(1).max(70_000),
    retention: z
      .strictObject({ hookDays: days, idempotencyDays: days, deliveryDays: days, eraseAfterDays: days })
      .partial(),
    webhooks: webhookOptionsShape,
    // `checkFulfilment` checks these, after environment variables have been merged in.
    ...Object.fromEntries(fulfilmentOptionNames.map((name) => [name, z.unknown()])),
  })
  .partial();

/** A configuration file is loaded without checking its types, so they are checked here. */
export function checkOptions(shape: z.ZodType, options: unknown, source: string): void {
  const issues = shape.safeParse(options).error?.issues ?? [];
  const mistakes = issues.map(({ path, message }) => [z.core.toDotPath(path), message].filter(Boolean).join(': '));
  if (mistakes.length > 0) throw new SetupError(`${source}: ${mistakes.join('; ')}.`);
}

/**
 * Refuses a configured hook that no workflow runs, since a misspelt name would leave the built-in hook running in place
 * of the team's. A hook of a recorded workflow version is allowed, even if that version is no longer configured.
 */
export function refuseUnusedHooks(
  { hooks = {}, workflows = [] }: Config,
  versions: { graph: { hooks: string[] } }[],
): void {
  const used = new Set([
    ...[orderWorkflow, ...workflows].flatMap(hooksOf),
    ...versions.flatMap(({ graph }) => graph.hooks),
  ]);
  const unused = Object.keys(hooks).find((name) => !used.has(name) && (name === WRITE_BACK || !isBuiltInHook(name)));
  if (unused === undefined) return;
  throw new SetupError(
    `No transition runs the hook "${unused}". Name it in an \`onTransition\`, or mean one of ${[...used].join(', ')}.`,
  );
}

/**
 * Refuses a projection that names an unknown type of event, since a misspelt type would leave the projection empty. A
 * type that no workflow has any more is allowed if the log has events of that type.
 */
export async function refuseUnknownProjectionTypes(
  engine: Pick<Engine, 'database' | 'workflows'>,
  { projections = {} }: Config,
  hasLog: boolean,
): Promise<void> {
  const known = typesOf(engine.workflows.all);
  for (const [name, { types = [] }] of Object.entries(projections)) {
    for (const type of types.filter((one) => !known.includes(one))) {
      const mistake = new SetupError(
        `The projection "${name}" names the type "${type}", which no event has. Use one of ${known.join(', ')}.`,
      );
      if (!hasLog) throw mistake;
      await refuseUnknownTypes(engine, 'types', [type]).catch((error: unknown) => {
        throw error instanceof Problem ? mistake : error;
      });
    }
  }
}
