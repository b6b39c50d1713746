import type { Strict } from '../errors/attribute-error.ts';
import type { ErrorsOf } from '../errors/errors.ts';
import { isEachValidator, type EachValidator } from '../validators/each-validator.ts';
import { FunctionValidator } from '../validators/function-validator.ts';
import type { ModelInfo, Validator } from '../validators/validator.ts';
import { splitPath, type Path, type ValueAt } from '../values/path.ts';
import { DeclarationError, refuseUnknownOptions } from './declaration-error.ts';
import { keyedRules } from './keyed-rules.ts';
import { RULE_OPTIONS, toList, type CommonOptions, type MethodName, type RuleOptions } from './options.ts';
import { globalRegistry, isValidatorClass, Registry } from './registry.ts';
import {
  type AnyValidator,
  methodCaller,
  type Outcome,
  type Rule,
  toRule,
  type ValidatorFunction,
  validatorRule,
} from './rule.ts';
import type { Check } from './sequence.ts';
import type { Validations } from './validations.ts';

export type OneOrMore<T> = T | readonly T[];

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The options that a validator class, or all the classes of a list, ask for. */
export type OwnOptions<V> = Intersection<
  (V extends readonly (infer Each)[] ? Each : V) extends infer One
    ? One extends new (options: never) => { options: infer Options }
      ? Omit<Options, keyof CommonOptions<never>>
      : object
    : never
>;

/** Optional, unless `Options` has something that is required. */
export type OptionsArgument<Options> = object extends Options ? [options?: Options] : [options: Options];

/** The declaring half of a rule set. Each declaration adds to the set and returns it. */
export abstract class Declarations<R, Local> implements ModelInfo {
  /** @internal */
  protected readonly registry: Registry;
  /** @internal */
  protected checks: readonly Check[] = [];
  #rules: readonly Rule[] = [];
  readonly #heirs: Declarations<unknown, unknown>[] = [];

  /** @internal */
  constructor(
    readonly name: string,
    readonly modelClass: ModelInfo['modelClass'],
    parent: object | undefined,
  ) {
    const inherited = parent as Declarations<unknown, unknown> | undefined;
    this.registry = new Registry(inherited?.registry ?? globalRegistry);
    if (!inherited) return;
    inherited.#heirs.push(this as never);
    this.#change(() => inherited.#rules);
  }

  /**
   * `shared` holds options for all the validators of the call, and is the place for a `message` that they share.
   *
   * @example rules<Person>().validates(['name', 'email'], { presence: true, length: { maximum: 80 }, on: 'create' })
   */
  validates<A extends Path<R>>(
    attributes: OneOrMore<A>,
    validations: NoInfer<Validations<R, ValueAt<R, A>, Local>>,
    shared: CommonOptions<R> = {},
  ): this {
    return this.declare(attributes, validations, shared);
  }

  /** Rails' `validates!`: the first error is thrown. */
  validatesStrictly<A extends Path<R>>(
    attributes: OneOrMore<A>,
    validations: NoInfer<Validations<R, ValueAt<R, A>, Local>>,
    shared: CommonOptions<R> = {},
  ): this {
    const own = (validations as { strict?: Strict } | undefined)?.strict;
    return this.declare(attributes, { ...validations, strict: own || shared.strict || true }, shared);
  }

  /**
   * A function `(record, errors)`, or the name of a method that takes `errors`.
   *
   * @example rules<Trip>().validate((trip, errors) => { if (trip.from === trip.to) errors.add('to', 'invalid'); })
   */
  validate(
    rule: ValidatorFunction<R, ErrorsOf<R>> | MethodName<R, (errors: never) => unknown>,
    options: RuleOptions<R> = {},
  ): this {
    refuseUnknownOptions('validate', options, RULE_OPTIONS);
    return this.#add([toRule(typeof rule === 'string' ? methodCaller(rule) : rule, options)]);
  }

  /** Calls a function for each of the attributes. */
  validatesEach<A extends Path<R>>(
    attributes: OneOrMore<A>,
    each: (record: R, attribute: NoInfer<A>, value: ValueAt<R, A>, errors: ErrorsOf<R>) => Outcome,
    options: Omit<CommonOptions<R>, 'message'> = {},
  ): this {
    return this.#add([
      validatorRule(new FunctionValidator({ ...options, attributes: toList<string>(attributes) }, each)),
    ]);
  }

  /**
   * One validator or a list. Classes are made with the options; `on`, `if`, `strict` and their like apply to all.
   *
   * @example rules<Car>().validatesWith([WheelsValidator, new DoorsValidator({ on: 'sale' })], { count: 4 })
   */
  validatesWith<const V extends OneOrMore<AnyValidator<R>>>(
    validators: V,
    ...[options]: OptionsArgument<NoInfer<OwnOptions<V>> & CommonOptions<R>>
  ): this {
    const list = Array.isArray(validators) ? (validators as unknown[]) : [validators];
    if (!list.some(isValidatorClass))
      refuseUnknownOptions('validatesWith, given no class,', options ?? {}, RULE_OPTIONS);
    return this.#add(list.map((validator) => toRule(validator, options ?? {})));
  }

  /** Every validator, inherited ones first. As in Rails, bare functions are not listed. */
  validators(): Validator<never>[] {
    return this.#rules.flatMap(({ validator }) => validator ?? []);
  }

  validatorsOn(...attributes: Path<R>[]): EachValidator<never>[] {
    const each = this.validators().filter(isEachValidator);
    return attributes.flatMap((attribute) => each.filter((validator) => validator.attributes.includes(attribute)));
  }

  /** Drops every rule, inherited ones too. The parent keeps its own. */
  clearValidators(): this {
    const dropped = new Set(this.#rules);
    this.#change((rules) => rules.filter((rule) => !dropped.has(rule)));
    return this;
  }

  /** Rails' `attribute_method?`: whether the class has such a getter or method, or a rule names the attribute. */
  hasAttribute(name: string): boolean {
    const prototype = this.modelClass?.prototype as object | undefined;
    if (prototype && name in prototype && !(name in Object.prototype)) return true;
    return this.validators()
      .filter(isEachValidator)
      .flatMap((validator) => validator.attributes)
      .some((attribute) => attribute === name || splitPath(attribute)[0] === name);
  }

  /** @internal */
  protected declare(attributes: OneOrMore<string>, validations: unknown, shared: object = {}): this {
    if (typeof validations === 'string') {
      throw new DeclarationError("Several attributes go in an array. Write validates(['name', 'email'], { … }).");
    }
    return this.#add(keyedRules(this.registry, toList(attributes), validations, shared));
  }

  #add(added: Rule[]): this {
    for (const { validator } of added) validator?.setup?.(this);
    this.#change((rules) => [...rules, ...added]);
    return this;
  }

  /** A change reaches the rule sets that extend this one, and never the one that this extends. */
  #change(change: (rules: readonly Rule[]) => readonly Rule[]): void {
    this.#rules = change(this.#rules);
    this.checks = this.#rules.map(({ check }) => check);
    for (const heir of this.#heirs) heir.#change(change);
  }
}
