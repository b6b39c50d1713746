import type { Workflow } from './workflow.ts';

/** The workflow as a Mermaid `stateDiagram-v2`. Each arrow reads `event / hooks`. */
export function toMermaid({ initial, transitions, finalStates }: Workflow): string {
  const arrows = transitions.map(({ from, to, event, hooks }) => {
    return `${node(from)} --> ${node(to)}: ${event}${hooks.length > 0 ? ` / ${hooks.join(', ')}` : ''}`;
  });
  const aliased = [...new Set([initial, ...transitions.map(({ to }) => to)])].filter((state) => node(state) !== state);
  const lines = [
    ...aliased.map((state) => `state "${state}" as ${node(state)}`),
    `[*] --> ${node(initial)}`,
    ...arrows,
    ...finalStates.map((state) => `${node(state)} --> [*]`),
  ];
  return `stateDiagram-v2\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** Mermaid reads these words as keywords. */
const node = (state: string): string =>
  /^(state|note|class|classDef|style|direction|default|scale|click|href)$/i.test(state) ? `${state}_` : state;
