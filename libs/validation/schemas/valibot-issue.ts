import { inOwnWords, notAmong, wrongFormat, wrongSize, wrongType, type Reason } from './reasons.ts';
import type { SchemaIssue } from './standard-schema.ts';

/** The fields of valibot 1's issues that matter here. */
export interface ValibotIssue extends SchemaIssue {
  kind: string;
  type: string;
  expected: string | null;
  requirement?: unknown;
}

const BOUNDS = new Map([
  ['min_value', 'greater_than_or_equal_to'],
  ['max_value', 'less_than_or_equal_to'],
  ['gt_value', 'greater_than'],
  ['lt_value', 'less_than'],
  ['value', 'equal_to'],
  ['not_value', 'other_than'],
  ['multiple_of', 'multiple_of'],
]);

export function isValibotIssue(issue: SchemaIssue): issue is ValibotIssue {
  return 'kind' in issue && 'type' in issue && 'expected' in issue;
}

export function valibotReason({ kind, type, expected, requirement, message }: ValibotIssue, value: unknown): Reason {
  if (type === 'strict_object' && expected === 'never') return ['unknown_field'];
  if (['picklist', 'enum', 'literal', 'variant'].includes(type)) return notAmong(undefined, value);
  if (['check', 'custom', 'raw_check', 'partial_check'].includes(type)) return inOwnWords(message);
  if (type === 'union') return [value === null || value === undefined ? 'blank' : 'invalid'];
  if (kind === 'schema') return wrongType(type.replace(/^(strict|loose)_|_with_rest$/, ''), value);
  const bound = BOUNDS.get(type);
  if (bound) return [bound, { count: requirement }];
  switch (type) {
    case 'non_empty':
      return ['blank'];
    case 'min_length':
    case 'min_size':
      return wrongSize('minimum', requirement, value);
    case 'max_length':
    case 'max_size':
      return wrongSize('maximum', requirement, value);
    case 'length':
      return wrongSize('is', requirement, value);
    case 'integer':
    case 'safe_integer':
      return ['not_an_integer'];
    default:
      return wrongFormat(type === 'iso_timestamp' ? 'datetime' : type.replace(/^iso_/, ''));
  }
}
