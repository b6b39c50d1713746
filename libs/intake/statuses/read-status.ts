import { orderWorkflow } from '#orders';
import { BadValue } from '#shops';
import type { STATUS_FIELDS } from '../tables/fields.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { type Stage, stageIn } from './stage.ts';
import { translationAdvice } from './translation.ts';

type StatusField = (typeof STATUS_FIELDS)[number];

/** The state that the option `status` gives to the word in this column, if it names that word. */
export function translatedState(cells: OrderCells, field: StatusField): string | undefined {
  return cells.conventions.translate(cells.text(field));
}

/** Parses a status in the format's own words. A word that the option `status` translates counts as blank here. */
export function parseStatus<T>(cells: OrderCells, field: StatusField, parse: (text: string) => T): T | undefined {
  return cells.parsed(field, (text) => {
    try {
      return cells.conventions.translate(text) === undefined ? parse(text) : undefined;
    } catch (error) {
      throw error instanceof BadValue ? new BadValue(`${error.message}. ${translationAdvice(text)}`) : error;
    }
  });
}

/** The stage of a state in the order's own workflow. */
export function stageOf(cells: OrderCells, state: string): Stage | undefined {
  const { workflows } = cells.conventions;
  const name = cells.text('workflow');
  const workflow = name === undefined ? workflows?.current() : workflows?.newestOf(name);
  return stageIn(workflow ?? orderWorkflow, state);
}
