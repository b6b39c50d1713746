import type { Report } from '#validation';

/** A failure, as RFC 9457 describes it. `code` is stable; `title` and `detail` are for people. */
export interface Problem extends Partial<Report> {
  type: string;
  title: string;
  status: number;
  code: string;
  detail?: string;
  [extension: string]: unknown;
}
