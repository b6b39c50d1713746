import { events } from '#orders';

/** The console's list of events. */
export function eventTitles(): string {
  const titles = Object.entries(events).map(([type, { title }]) => [type, title]);
  return `
    /** Each type of event that does not come from a workflow, with its title for people. */
    export const EVENT_TITLES: Record<string, string> = ${JSON.stringify(Object.fromEntries(titles), null, 2)};`;
}
