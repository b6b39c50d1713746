import type { KeyboardEvent } from 'react';

const MOST_INPUTS_OF_A_SHORT_FORM = 4;

/** Enter submits a short form. In a longer form or a list's row it moves on, so that no half-filled form is sent. */
export function moveOnAtEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const target = event.target as HTMLElement;
  if (event.key !== 'Enter' || event.nativeEvent.isComposing || !target.matches('input, select')) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, select, textarea, [type=submit]')];
  if (stops.length - 1 <= MOST_INPUTS_OF_A_SHORT_FORM && !target.closest('.list-row')) return;
  event.preventDefault();
  stops[stops.indexOf(target) + 1]?.focus();
}
