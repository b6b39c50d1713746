import { BadValue, tidied } from '#shops';
import type { Cell } from './table.ts';

const NULL_WORD = /^(NULL|\\N)$/;
const SPREADSHEET_ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|UNCALCULATED)$/;
/** A whole number that passed through a column of floats. */
const POINT_ZERO = /^\d+\.0$/;
/** What a spreadsheet would run as a formula, or change as a number. */
const UNSAFE = /^[=+\-@＝＋－＠']|^0\d+$|^\d{12,}$|^\d[\d.,]*e[-+]?\d+$/i;
/** Where the list separator is a semicolon, a spreadsheet also starts a cell after these, whatever the quotes say. */
const BEFORE_INNER_FORMULA = /[;\t\r\n](?=[' "]*[=+\-@＝＋－＠])/g;
const INNER_GUARD = /([;\t\r\n])'(?=[' "]*[=+\-@＝＋－＠])/g;
const YES = new Set(['true', 'yes', 'y', '1', 'wahr', 'vrai', 'verdadero', 'vero', 'waar', 'verdadeiro']);
const NO = new Set(['false', 'no', 'n', '0', 'falsch', 'faux', 'falso', 'onwaar']);

/** Puts an apostrophe before text that a spreadsheet or `parseText` would otherwise change. */
export function guard(text: string): string {
  const guarded = text.replace(BEFORE_INNER_FORMULA, "$&'");
  return needsGuard(guarded) ? `'${guarded}` : guarded;
}

/** A cell's text, without the apostrophes that `guard` adds. Other apostrophes stay, as in `'s-Hertogenbosch`. */
export function parseText(cell: Cell): string | undefined {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (isGuarded(cell)) return withoutInnerGuards(cell.slice(1));
  const text = tidied(cell);
  if (isSpreadsheetError(text)) throw new BadValue("is a spreadsheet's error, not a value");
  return text === '' || NULL_WORD.test(text) ? undefined : withoutInnerGuards(text);
}

/**
 * A reference, postcode, number or date, without what a spreadsheet adds: `'007` and `="007"` are `007`, and `12.0` is
 * `12`.
 */
export function parseCode(cell: Cell): string | undefined {
  const text = parseText(cell);
  if (text === undefined || (typeof cell === 'string' && isGuarded(cell))) return text;
  if (text.startsWith("'") || text.startsWith('=')) return text.replace(/^'|^="(.*)"$/, '$1') || undefined;
  return text.endsWith('.0') && POINT_ZERO.test(text) ? text.slice(0, -2) : text;
}

export function parseFlag(text: string): boolean {
  const word = text.toLowerCase();
  if (!YES.has(word) && !NO.has(word)) throw new BadValue('is neither true nor false');
  return YES.has(word);
}

/** For a column that holds a yes or a no in place of a date or an amount. A digit is neither, unlike in `parseFlag`. */
export const isYes = (text: string): boolean => /^(yes|true|y|x)$/i.test(text);

export const isNo = (text: string): boolean => /^(no|false|n|-)$/i.test(text);

export function isSpreadsheetError(text: string): boolean {
  return text.includes('#') && SPREADSHEET_ERROR.test(text.trim());
}

function isGuarded(cell: string): boolean {
  return cell.startsWith("'") && needsGuard(cell.slice(1));
}

function withoutInnerGuards(text: string): string {
  return text.includes("'") ? text.replace(INNER_GUARD, '$1') : text;
}

function needsGuard(text: string): boolean {
  const changedByReading = text !== tidied(text);
  return changedByReading || [UNSAFE, NULL_WORD, SPREADSHEET_ERROR, POINT_ZERO].some((pattern) => pattern.test(text));
}
