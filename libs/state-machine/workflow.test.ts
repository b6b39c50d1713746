import { Validator } from '#validation';
import { createActor } from 'xstate';
import { getShortestPaths } from 'xstate/graph';
import { z } from 'zod';
import { BACK, defineCommand, defineWorkflow, toMermaid, workflowsOf } from './index.ts';

class LengthValidator extends Validator {
  validate({ words }, errors) {
    if (words < this.options.least) errors.add('words', 'greater_than_or_equal_to', { count: this.options.least });
  }
}

const titled = async ({ title }, errors) => void (title || errors.add('title', 'blank'));

const definition = {
  name: 'article',
  version: 1,
  initial: 'draft',
  states: ['draft', 'in_review', 'on_hold', 'published'],
  events: {
    submit: [
      { from: 'draft', to: 'published', if: ({ trusted }) => trusted, onTransition: 'announce' },
      {
        from: 'draft',
        to: 'in_review',
        data: z.strictObject({ title: z.string().optional(), urgent: z.boolean().optional() }),
        validatesWith: [new LengthValidator({ least: 100 }), titled],
      },
    ],
    publish: [{ from: 'in_review', to: 'published', onTransition: 'announce' }],
    hold: [{ from: ['draft', 'in_review'], to: 'on_hold' }],
    release: [{ from: 'on_hold', to: BACK }],
  },
};
const article = defineWorkflow(definition);
const draft = { state: 'draft', words: 500 };
const withEvent = (event: object) => () =>
  defineWorkflow({ ...definition, events: { ...definition.events, ...event } });

describe('deciding', () => {
  it('allows a command whose gates pass, with its checked data', async () => {
    const verdict = await article.decide(draft, { event: 'submit', data: { title: 'Tea' } });
    expect(verdict).toMatchObject({ allowed: true, data: { title: 'Tea' }, transition: { to: 'in_review' } });
  });

  it('gives every reason at once: the shape of the data, and sync and async gates', async () => {
    const { errors } = await article.decide({ ...draft, words: 3 }, { event: 'submit', data: { urgent: 'yes' } });
    expect(errors.fullMessages()).toEqual([
      'Urgent must be true or false',
      'Words must be greater than or equal to 100',
      "Title can't be blank",
    ]);
  });

  it('does not call a field blank when it has the wrong type', async () => {
    const { errors } = await article.decide(draft, { event: 'submit', data: { title: 7 } });
    expect(errors.fullMessages()).toEqual(['Title must be a string']);
  });

  it('refuses data on a transition that declares none', async () => {
    const { errors } = await article.decide(draft, { event: 'hold', data: { why: 'Lunch' } });
    expect(errors.details()).toEqual({ why: [{ error: 'unknown_field' }] });
  });

  it('gives a reason when the event cannot happen in the state', async () => {
    const verdict = await article.decide(draft, { event: 'publish' });
    expect(verdict.transition).toBeUndefined();
    expect(verdict.errors.fullMessages()).toEqual(["Event can't happen in the state draft"]);
  });

  it('asks `if` for each subject, and lets `to` refuse but never choose', async () => {
    const to = async (subject, wanted?) =>
      (await article.decide(subject, { event: 'submit', to: wanted })).transition?.to;
    expect(await to({ ...draft, trusted: true })).toBe('published');
    expect(await to(draft)).toBe('in_review');
    expect(await to(draft, 'published')).toBeUndefined();
    expect(await to({ ...draft, trusted: true }, 'in_review')).toBeUndefined();
  });

  it.each(['draft', 'in_review'])('goes back to %s when that is where it came from', async (previous_state) => {
    const { transition } = await article.decide({ state: 'on_hold', previous_state }, { event: 'release' });
    expect(transition).toMatchObject({ to: previous_state, back: true });
  });

  it("does not let a command's data pose as the subject's own field", async () => {
    const loose = withEvent({
      send: [
        { from: 'draft', to: 'published', data: z.looseObject({}), validatesWith: [new LengthValidator({ least: 9 })] },
      ],
    })();
    const verdict = await loose.decide({ ...draft, words: 1 }, { event: 'send', data: { words: 99 } });
    expect(verdict.allowed).toBe(false);
  });

  it('takes a bare false from an untyped gate as a refusal that names the gate', async () => {
    const signedOff = () => false;
    const workflow = withEvent({ send: [{ from: 'draft', to: 'published', validatesWith: [signedOff] }] })();
    expect((await workflow.decide(draft, { event: 'send' })).errors.fullMessages()).toEqual(['Refused by signedOff']);
  });

  it('says what can happen next, and why not', async () => {
    const next = await article.next(draft);
    expect(next.map(({ transition, allowed, errors }) => [transition.event, allowed, errors.fullMessages()])).toEqual([
      ['submit', false, ["Title can't be blank"]],
      ['hold', true, []],
    ]);
  });

  it('has a predicate for each state, and knows the final ones', () => {
    expect([article.isDraft(draft), article.isInReview(draft), article.isInReview({ state: 'in_review' })]).toEqual([
      true,
      false,
      true,
    ]);
    expect(article.finalStates).toEqual(['published']);
  });
});

describe('a mistake in a definition', () => {
  it.each([
    [{ x: [{ from: 'drat', to: 'published' }] }, 'event "x" names the unknown state "drat"'],
    [{ x: [{ from: 'draft', to: 'gone' }] }, 'event "x" names the unknown state "gone"'],
    [{ x: [{ to: 'draft' }] }, 'event "x" has a transition without `from`'],
    [{ x: { from: 'draft', to: 'published' } }, 'event "x" needs a list of transitions'],
    [{ x: [null] }, 'event "x" needs a list of transitions'],
    [{ x: [{ from: 'draft', to: 'published', validateWith: [] }] }, 'unknown option "validateWith"'],
    [{ x: [{ from: 'draft', to: 'published', validatesWith: [undefined] }] }, 'needs a list of validators'],
    [{ x: [{ from: 'draft', to: 'published', validatesWith: ['titled'] }] }, 'needs a list of validators'],
    [{ x: [{ from: 'draft', to: 'published', data: { title: 'string' } }] }, 'needs a Standard Schema'],
    [{ x: [{ from: 'draft', to: 'published', onTransition: () => 1 }] }, 'needs the name of a hook'],
    [{ 'a.b': [] }, '"a.b" cannot be a name'],
    [
      {
        hold: [
          { from: 'draft', to: 'on_hold' },
          { from: 'draft', to: 'published' },
        ],
      },
      'never goes from "draft" to "published"',
    ],
    [{ hold: [] }, 'state "on_hold" cannot be reached'],
  ])('is named: %j', (event, message) => {
    expect(withEvent(event)).toThrow(message);
  });

  it.each([
    [{ initial: 'idea' }, 'the initial state "idea"'],
    [{ version: 0 }, '`version` must be a whole number'],
    [{ hooks: ['anounce'] }, 'unknown hook "announce"'],
    [{ deadlines: { draft: { after: 'soon', event: 'hold' } } }, 'the deadline of "draft" needs a duration'],
    [{ deadlines: { draft: { after: '1 day', event: 'publish' } } }, 'sends "publish", which has no transition'],
  ])('is named: %j', (change, message) => {
    expect(() => defineWorkflow({ ...definition, ...change })).toThrow(message);
  });
});

describe('extending', () => {
  const find = (workflow, event, from, to) =>
    workflow.transitions.find((t) => t.event === event && t.from === from && t.to === to);

  it('adds a gate after the ones that a transition has, and leaves the original alone', () => {
    const spelt = () => undefined;
    const extended = article.extend({
      events: { submit: [{ from: 'draft', to: 'in_review', validatesWith: [spelt] }] },
    });
    expect(find(extended, 'submit', 'draft', 'in_review').gates.names).toEqual(['LengthValidator', 'titled', 'spelt']);
    expect(find(article, 'submit', 'draft', 'in_review').gates.names).toEqual(['LengthValidator', 'titled']);
    expect(extended.transitions).toHaveLength(article.transitions.length);
  });

  it('keeps the gates on a detour, which takes the place of the direct way', async () => {
    const extended = article.extend({
      states: ['legal'],
      events: {
        submit: [
          { from: 'draft', to: 'legal' },
          { from: 'legal', to: 'in_review' },
        ],
      },
    });
    const verdict = await extended.decide(draft, { event: 'submit' });
    expect([verdict.transition.to, verdict.errors.fullMessages()]).toEqual(['legal', ["Title can't be blank"]]);
    expect(find(extended, 'submit', 'draft', 'in_review')).toBeUndefined();
    expect(find(extended, 'submit', 'legal', 'in_review').gates.names).toEqual([]);
    expect((await extended.decide({ ...draft, trusted: true }, { event: 'submit' })).transition.to).toBe('published');
  });

  it('lets a new state go on hold and come back', async () => {
    const extended = article.extend({
      states: ['legal'],
      events: { refer: [{ from: 'in_review', to: 'legal' }], hold: [{ from: 'legal', to: 'on_hold' }] },
    });
    const { transition } = await extended.decide({ state: 'on_hold', previous_state: 'legal' }, { event: 'release' });
    expect(transition.to).toBe('legal');
    expect(extended.isLegal({ state: 'legal' })).toBe(true);
  });

  it('adds a hook after the ones that a transition has', () => {
    const extended = article.extend({
      events: { publish: [{ from: 'in_review', to: 'published', onTransition: 'index' }] },
    });
    expect(find(extended, 'publish', 'in_review', 'published').hooks).toEqual(['announce', 'index']);
  });

  it('names a misspelt option', () => {
    expect(() => article.extend({ state: ['legal'] })).toThrow('unknown option "state"');
  });
});

describe('other tools', () => {
  it('get a machine that XState runs and explores', () => {
    const actor = createActor(article.machine).start();
    for (const type of ['submit', 'hold', 'release']) actor.send({ type });
    expect(actor.getSnapshot().value).toBe('in_review');
    expect(new Set(getShortestPaths(article.machine).map(({ state }) => state.value))).toEqual(new Set(article.states));
  });

  it('get a Mermaid diagram', () => {
    expect(toMermaid(article).split('\n')).toEqual([
      'stateDiagram-v2',
      '  [*] --> draft',
      '  draft --> published: submit / announce',
      '  draft --> in_review: submit',
      '  in_review --> published: publish / announce',
      '  draft --> on_hold: hold',
      '  in_review --> on_hold: hold',
      '  on_hold --> draft: release',
      '  on_hold --> in_review: release',
      '  published --> [*]',
      '',
    ]);
  });
});

describe('judging', () => {
  it('makes no promise until a gate does', async () => {
    const gated = (gate) => withEvent({ send: [{ from: 'draft', to: 'published', validatesWith: [gate] }] })();
    expect(gated(() => false).judge(draft, { event: 'send' })).toMatchObject({ allowed: false });
    expect(gated(() => undefined).judge(draft, { event: 'send', data: { odd: 1 } })).toMatchObject({ allowed: false });
    await expect(gated(async () => false).judge(draft, { event: 'send' })).resolves.toMatchObject({ allowed: false });
  });
});

describe("a team's own command", () => {
  const data = z.object({ text: z.string() });
  const spelt = () => undefined;
  const noted = article.extend({
    commands: { note: defineCommand({ data, from: 'draft', validatesWith: [titled], onCommand: 'a', remember: 'n' }) },
  });

  it('is listed apart from a built-in command of the same name', () => {
    const both = article
      .extend({ commands: { note: { validatesWith: [spelt] } } })
      .extend({ commands: { note: defineCommand({ validatesWith: [titled] }) } });
    expect([both.commands.note.gates.names, both.ownCommands.get('note').gates.names]).toEqual([['spelt'], ['titled']]);
    expect(both.ownCommands.get('note').from).toBeUndefined();
  });

  it.each([(options) => options, defineCommand])('keeps what it inherits when it is added to', (define) => {
    const added = noted.extend({ commands: { note: define({ validatesWith: [spelt], onCommand: 'b' }) } });
    expect(added.commands).toEqual({});
    expect(added.ownCommands.get('note')).toMatchObject({
      data,
      from: ['draft'],
      gates: { names: ['titled', 'spelt'] },
      hooks: ['a', 'b'],
      remember: 'n',
    });
    const dropped = added.extend({ commands: { note: define({ without: [titled] }) } });
    expect(dropped.ownCommands.get('note').gates.validators).toEqual([spelt]);
  });

  it.each([
    ['a.b', {}, '"a.b" cannot be a name'],
    ['constructor', {}, '"constructor" cannot be a name'],
    ['__proto__', {}, '"__proto__" cannot be a name'],
    ['note', 'text', 'command "note" needs an object'],
    ['note', { form: ['draft'] }, 'command "note" has the unknown option "form"'],
    ['note', { from: ['drat'] }, 'command "note" names the unknown state "drat"'],
    ['note', { from: [] }, 'command "note" has an empty `from`'],
    ['note', { onCommand: 'anounce' }, 'command "note" names the unknown hook "anounce"'],
    ['note', { data: { text: 'string' } }, 'command "note" needs a Standard Schema'],
    ['note', { remember: true }, 'command "note" needs a name as `remember`'],
    ['note', { validatesWith: ['titled'] }, 'command "note" needs a list of validators'],
  ])('has its mistake named: %s %j', (name, options, message) => {
    const hooked = { ...definition, hooks: ['announce'] };
    const commands = { [name]: defineCommand(options) };
    expect(() => defineWorkflow({ ...hooked, commands })).toThrow(message);
    expect(() => defineWorkflow(hooked).extend({ commands })).toThrow(message);
  });

  it('must be made by defineCommand where the built-in commands are known', () => {
    const define = workflowsOf({ meanings: [], commands: ['refund'] });
    expect(() => define({ ...definition, commands: { note: {} } })).toThrow(/"note".*use `defineCommand`/);
  });
});
