import { inOwnWords, notAmong, wrongFormat, wrongSize, wrongType, type Reason } from './reasons.ts';
import type { SchemaIssue } from './standard-schema.ts';

/** The fields of zod 4's issues that matter here. */
export interface ZodIssue extends SchemaIssue {
  code: string;
  expected?: string;
  origin?: string;
  format?: string;
  minimum?: unknown;
  maximum?: unknown;
  inclusive?: boolean;
  exact?: boolean;
  divisor?: number;
  values?: unknown[];
  options?: unknown[];
  keys?: string[];
  errors?: ZodIssue[][];
  issues?: ZodIssue[];
  params?: Record<string, unknown>;
}

export function isZodIssue(issue: SchemaIssue): issue is ZodIssue {
  return 'code' in issue && typeof issue.code === 'string';
}

export function zodReason(issue: ZodIssue, value: unknown): Reason {
  switch (issue.code) {
    case 'invalid_type':
      return wrongType(String(issue.expected), value);
    case 'invalid_format':
      return wrongFormat(String(issue.format));
    case 'invalid_value':
      return notAmong(issue.values, value);
    case 'invalid_union':
      if (issue.options) return notAmong(issue.options, value);
      return [value === null || value === undefined ? 'blank' : 'invalid'];
    case 'invalid_key':
      return issue.issues?.[0] ? zodReason(issue.issues[0], issue.path?.at(-1)) : ['invalid'];
    case 'not_multiple_of':
      return ['multiple_of', { count: issue.divisor }];
    case 'too_small':
      if (isAboutSize(issue)) return wrongSize(issue.exact ? 'is' : 'minimum', issue.minimum, value);
      return [issue.inclusive === false ? 'greater_than' : 'greater_than_or_equal_to', limit(issue, issue.minimum)];
    case 'too_big':
      if (isAboutSize(issue)) return wrongSize(issue.exact ? 'is' : 'maximum', issue.maximum, value);
      return [issue.inclusive === false ? 'less_than' : 'less_than_or_equal_to', limit(issue, issue.maximum)];
    default: {
      const { error, ...options } = issue.params ?? {};
      return typeof error === 'string' ? [error, options] : inOwnWords(issue.message);
    }
  }
}

function isAboutSize({ origin }: ZodIssue): boolean {
  return !['number', 'int', 'bigint', 'date'].includes(String(origin));
}

function limit({ origin }: ZodIssue, count: unknown): { count: unknown } {
  return { count: origin === 'date' ? new Date(Number(count)) : count };
}

/** When a value has the type of just one of a union's members, that member's issues say more than the union's. */
export function nearestMember({ errors = [] }: ZodIssue): ZodIssue[] | undefined {
  const isOtherType = ({ code, path }: ZodIssue): boolean =>
    !path?.length && (code === 'invalid_type' || code === 'invalid_value');
  const near = errors.filter((issues) => !issues.some(isOtherType));
  return near.length === 1 ? near[0] : undefined;
}
