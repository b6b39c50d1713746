import { SETTINGS, shopField } from './settings.ts';

const STATUS_ADVICE = /set the option status to (.*?)=(\w+)/;

export function asksForStatus(message: string): boolean {
  return STATUS_ADVICE.test(message);
}

/** A message of the server's, with the dialog's own labels in place of the API's options. */
export function inOurWords(message: string): string {
  return message
    .replace(STATUS_ADVICE, (_, status: string, state: string) => {
      const choice = state === 'STATE' ? 'a state' : `“${state}”`;
      return `choose ${choice} for “${status}” under “What the statuses mean”`;
    })
    .replace(' to dmy or mdy', '')
    .replace(/\b[Tt]he option (\w+)/g, (whole, name: string) => {
      const label = ['map', 'ignore'].includes(name)
        ? 'What the columns hold'
        : [...SETTINGS, shopField([])].find((one) => one.name === name)?.label;
      return label ? `“${label}”` : whole;
    });
}
