import { toList } from '#validation';
import { BACK, type TransitionDefinition, type WorkflowDefinition } from './definition.ts';
import { milliseconds } from './duration.ts';
import type { OwnCommandDefinition, OwnDefinitions } from './own-command.ts';
import type { Transition } from './transition.ts';

/** A workflow cannot run as it is defined. The message names each mistake. */
export class WorkflowError extends Error {
  override readonly name = 'WorkflowError';

  constructor(
    workflow: string,
    readonly mistakes: string[],
  ) {
    super(`Workflow "${workflow}": ${mistakes.join(' ')}`);
  }
}

// Names become event types, URLs, diagram nodes and XState ids, where a dot or a space means something.
const NAME = /^[a-z][a-z0-9_]{0,62}$/i;
const WORKFLOW_KEYS = ['name', 'version', 'initial', 'states', 'hooks', 'events', 'deadlines', 'meanings', 'commands'];
const TRANSITION_KEYS = ['from', 'to', 'if', 'data', 'validatesWith', 'onTransition', 'remember'];

const isName = (word: unknown): boolean => typeof word === 'string' && NAME.test(word) && !(word in Object.prototype);
const isObject = (value: unknown): boolean => Object(value) === value;

/** What is wrong with the definition's own text. A configuration file is loaded without checking its types. */
export function* mistakesInDefinition(definition: WorkflowDefinition): Generator<string> {
  const { name, version, initial, states, events } = definition;
  yield* unknownKeys(definition, WORKFLOW_KEYS, 'the definition');
  if (!Array.isArray(states) || typeof events !== 'object' || events === null) {
    yield 'it needs `states`, a list, and `events`, an object.';
    return;
  }
  yield* mistakesInNames([name, ...definition.states, ...Object.keys(events)]);
  if (!Number.isInteger(version) || version < 1 || version >= 2 ** 31) yield '`version` must be a whole number from 1.';
  if (new Set(states).size < states.length) yield 'a state is listed twice.';
  if (!states.includes(initial)) yield `the initial state "${initial}" is not in \`states\`.`;

  for (const [event, transitions] of Object.entries(events)) {
    if (!Array.isArray(transitions) || !transitions.every(isObject))
      yield `event "${event}" needs a list of transitions, such as [{ from, to }].`;
    else
      for (const transition of toList(transitions)) yield* mistakesInTransition(definition, event, transition as never);
  }
}

function* mistakesInNames(words: unknown[]): Generator<string> {
  for (const word of words) {
    if (!isName(word)) yield `${JSON.stringify(word)} cannot be a name: use up to 63 letters, digits and underscores.`;
  }
}

function* mistakesInTransition(
  definition: WorkflowDefinition,
  event: string,
  transition: TransitionDefinition,
): Generator<string> {
  const { from, to } = transition;
  const where = `event "${event}"`;
  yield* unknownKeys(transition, TRANSITION_KEYS, where);
  if (toList(from).length === 0) yield `${where} has a transition without \`from\`.`;
  if (transition.if !== undefined && typeof transition.if !== 'function') yield `${where} needs a function as \`if\`.`;
  const states = to === BACK ? from : [...toList(from), to];
  yield* mistakesInOptions(definition, { ...transition, from: states }, where, 'onTransition');
}

/** The options that transitions and commands share. */
function* mistakesInOptions(
  { states, hooks }: WorkflowDefinition,
  options: OwnCommandDefinition & Pick<TransitionDefinition, 'onTransition'>,
  where: string,
  hookOption: 'onTransition' | 'onCommand',
): Generator<string> {
  const { from, data, validatesWith = [], remember, packers = false } = options;
  for (const state of toList(from)) {
    if (!states.includes(state)) yield `${where} names the unknown state "${state}": add it to \`states\`.`;
  }
  for (const hook of toList(options[hookOption])) {
    if (typeof hook !== 'string' || !NAME.test(hook)) yield `${where} needs the name of a hook in \`${hookOption}\`.`;
    else if (hooks && !hooks.includes(hook)) yield `${where} names the unknown hook "${hook}": add it to \`hooks\`.`;
  }
  if (data !== undefined && typeof data?.['~standard']?.validate !== 'function') {
    yield `${where} needs a Standard Schema as \`data\`, such as z.object({ … }).`;
  }
  if (remember !== undefined && !isName(remember)) yield `${where} needs a name as \`remember\`, such as 'approval'.`;
  if (typeof packers !== 'boolean') yield `${where} needs true or false as \`packers\`.`;
  if (!Array.isArray(validatesWith) || !validatesWith.every(isObject)) {
    yield `${where} needs a list of validators as \`validatesWith\`.`;
  }
}

/** The names that a vocabulary has. */
export interface KnownWords {
  meanings: string[];
  commands: string[];
}

/** What is wrong with its meanings and commands. Without `known`, they may have any name. */
export function* mistakesInWords(
  definition: WorkflowDefinition,
  own: OwnDefinitions,
  known?: KnownWords,
): Generator<string> {
  const { states, meanings = {}, commands = {} } = definition;
  if (known) yield* unknownKeys(meanings, known.meanings, '`meanings`');
  for (const mistake of known ? unknownKeys(commands, known.commands, '`commands`') : []) {
    yield `${mistake} For a command of your own, use \`defineCommand\`.`;
  }
  for (const [meaning, meant] of Object.entries(meanings)) {
    for (const state of toList(meant)) {
      if (!states.includes(state)) yield `the meaning "${meaning}" names the unknown state "${state}".`;
    }
  }
  yield* mistakesInNames(Object.keys(own));
  yield* mistakesInCommands(definition, commands, ['validatesWith', 'onCommand']);
  yield* mistakesInCommands(definition, own, ['data', 'from', 'validatesWith', 'onCommand', 'remember', 'packers']);
}

function* mistakesInCommands(
  definition: WorkflowDefinition,
  commands: Partial<OwnDefinitions>,
  options: string[],
): Generator<string> {
  for (const [name, command = {}] of Object.entries(commands)) {
    const where = `command "${name}"`;
    if (!isObject(command)) yield `${where} needs an object, such as { validatesWith, onCommand }.`;
    else {
      yield* unknownKeys(command, options, where);
      if (Array.isArray(command.from) && command.from.length === 0)
        yield `${where} has an empty \`from\`: leave it out to allow every state.`;
      yield* mistakesInOptions(definition, command, where, 'onCommand');
    }
  }
}

export function* unknownKeys(value: object, known: string[], where: string): Generator<string> {
  for (const key of Object.keys(value)) {
    if (!known.includes(key)) yield `${where} has the unknown option "${key}": use ${known.join(', ')}.`;
  }
}

/** What is wrong with the graph that the definition draws. */
export function* mistakesInGraph(definition: WorkflowDefinition, transitions: Transition[]): Generator<string> {
  const { initial, states, deadlines = {} } = definition;
  const reached = new Set([initial]);
  for (const state of reached) for (const { from, to } of transitions) if (from === state) reached.add(to);
  for (const state of states) {
    if (!reached.has(state)) yield `state "${state}" cannot be reached from "${initial}": lead to it, or remove it.`;
  }

  for (const [index, { event, from, to, back }] of transitions.entries()) {
    const earlier = transitions.slice(0, index).filter((other) => other.event === event && other.from === from);
    if (earlier.some((other) => !other.if && (!other.back || (back && other.to === to)))) {
      yield `event "${event}" never goes from "${from}" to "${to}": give the transition before it an \`if\`.`;
    }
  }

  for (const [state, deadline] of Object.entries(deadlines)) {
    if (!deadline) continue;
    const where = `the deadline of "${state}"`;
    yield* unknownKeys(deadline, ['after', 'event', 'data'], where);
    if (milliseconds(deadline.after) === undefined) yield `${where} needs a duration such as '3 days' as \`after\`.`;
    if (!transitions.some(({ event, from }) => event === deadline.event && from === state)) {
      yield `${where} sends "${deadline.event}", which has no transition from that state.`;
    }
  }
}
