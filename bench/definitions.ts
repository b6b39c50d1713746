import path from 'node:path';
import { cliOf, type Release } from '../test/upgrade/old-build.ts';
import { API_KEY } from './load/connection.ts';

/** How to start one of the systems that are compared. */
export interface Definition {
  name: string;
  args: string[];
  env?: Record<string, string>;
  isWaybill?: boolean;
  /** An earlier release, which is built from its commit when it is first needed. */
  release?: Release;
  /** Its hook runner naps for up to a second when it has caught up. At the end of a round that is not held against it. */
  sleepsBetweenPolls?: boolean;
}

const file = (name: string): string => path.join(import.meta.dirname, name);

/** Waybill as shipped. The rate limit stays on, but out of the load's reach. */
export function waybill(name: string, command: string[], config?: string): Definition {
  const env = {
    WAYBILL_ADMIN_KEY: API_KEY,
    WAYBILL_SECRET: 'the-benchmark-secret-which-guards-nothing',
    WAYBILL_RATE_LIMIT: '100000000',
    ...(config && { WAYBILL_CONFIG: file(`configs/${config}.ts`) }),
  };
  return { name, args: [file('../dist/apps/api/cli/main.js'), ...command], env, isWaybill: true };
}

export const capped = (definition: Definition): Definition => ({
  ...definition,
  env: { ...definition.env, NODE_OPTIONS: '--max-old-space-size=512' },
});

export const waybillQueuing = waybill('Waybill', ['serve', '--no-worker']);
export const waybillNoOp = waybill('Waybill, no-op hooks', ['serve'], 'no-op');
export const waybillReal = waybill('Waybill, real hooks', ['serve']);

/** The same command and settings, on an earlier release. */
export function asOf(release: Release, { args, ...definition }: Definition): Definition {
  return { ...definition, name: `Release ${release}`, args: args.with(0, cliOf(release)), release };
}

export const bareWrite: Definition = { name: 'The bare write', args: [file('peers/bare-write.js')] };
export const typeorm: Definition = { name: 'Express and TypeORM', args: [file('peers/typeorm.js')] };
export const emmett: Definition = { name: 'Emmett', args: [file('peers/emmett.js')] };
export const dbos: Definition = { name: 'DBOS Transact', args: [file('peers/dbos.js')] };
export const emmettConsuming: Definition = {
  name: 'Emmett with a consumer',
  args: [file('peers/emmett.js'), '--consumer'],
  sleepsBetweenPolls: true,
};
