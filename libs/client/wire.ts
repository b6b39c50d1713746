// What goes over HTTP: the generated types, and the few that OpenAPI cannot say.
import type { Report } from '#validation';
import type { Order } from './wire.generated.ts';

export type * from './json.ts';
export type * from './wire.generated.ts';

export interface Page<T> {
  data: T[];
  next_cursor: string | null;
}

/** A failure, as RFC 9457 describes it. `code` is stable; `title` and `detail` are for people. */
export interface Problem extends Partial<Report> {
  type: string;
  title: string;
  status: number;
  code: string;
  detail?: string;
  [extension: string]: unknown;
}

export type CommandResult =
  { status: number; order: Order; problem?: undefined } | { status: number; order?: undefined; problem: Problem };

export interface ImportProgress {
  done: number;
  total: number;
}
