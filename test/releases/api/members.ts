import ts from 'typescript';
import { type Flow, reversed } from './flow.ts';
import type { TypeComparison } from './type-comparison.ts';

const has = ({ declarations }: ts.Symbol, modifier: ts.ModifierFlags) =>
  Boolean(declarations?.[0] && ts.getCombinedModifierFlags(declarations[0]) & modifier);
const isOptional = ({ flags }: ts.Symbol) => Boolean(flags & ts.SymbolFlags.Optional);
/** The compiler numbers a key that is a symbol. */
const keyOf = ({ name }: ts.Symbol) => name.replace(/^(__@.*)@\d+$/, '$1');
const isVisible = (member: ts.Symbol) => !has(member, ts.ModifierFlags.Private) && !/^(#|prototype$)/.test(member.name);

/** Compares the properties, index signatures, calls and constructors of two object types. */
export function compareMembers(types: TypeComparison, old: ts.Type, now: ts.Type, flow: Flow, at: string): string[] {
  const { checker } = types;
  const [before, after] = [old, now].map((type) => checker.getPropertiesOfType(type).filter(isVisible));
  const counterpart = (member: ts.Symbol, among: ts.Symbol[]) => among.find((one) => keyOf(one) === keyOf(member));
  const isDemanded = (member: ts.Symbol) =>
    has(member, ts.ModifierFlags.Abstract) || (flow === 'in' && !isOptional(member));
  return [
    ...before.flatMap((one) => compareProperty(types, one, counterpart(one, after), flow, `${at}.${one.name}`)),
    ...after
      .filter((one) => !counterpart(one, before) && isDemanded(one))
      .map(({ name }) => `${at}.${name} is new, and required`),
    ...checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const kept = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
      return kept ? types.compare(type, kept.type, flow, `${at}[]`) : `${at} no longer takes any key`;
    }),
    ...compareOverloads(types, old.getCallSignatures(), now.getCallSignatures(), flow, at),
    ...compareOverloads(types, constructorsOf(old), constructorsOf(now), flow, `new ${at}`),
    ...(old.symbol && now.symbol && gained(old.symbol, now.symbol, 'Abstract') ? [`${at} is now abstract`] : []),
  ];
}

const gained = (old: ts.Symbol, now: ts.Symbol, modifier: keyof typeof ts.ModifierFlags) =>
  has(now, ts.ModifierFlags[modifier]) && !has(old, ts.ModifierFlags[modifier]);

const constructorsOf = (type: ts.Type) =>
  type
    .getConstructSignatures()
    .filter(({ declaration }) => !(declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private));

function compareProperty(types: TypeComparison, old: ts.Symbol, now: ts.Symbol | undefined, flow: Flow, at: string) {
  if (!now) return [`${at} was removed`];
  if (flow === 'in' && isOptional(old) && !isOptional(now)) return [`${at} is now required`];
  if (flow === 'out' && !isOptional(old) && isOptional(now)) return [`${at} may now be missing`];
  if (flow !== 'in' && gained(old, now, 'Readonly')) return [`${at} is now read-only`];
  if (gained(old, now, 'Protected')) return [`${at} is now protected`];
  if (gained(old, now, 'Abstract')) return [`${at} is now abstract`];
  // A subclass supplies an abstract member, and a caller uses it.
  const flows: Flow[] = has(old, ts.ModifierFlags.Abstract) ? ['in', 'out'] : [flow];
  const [before, after] = [old, now].map((member) => types.checker.getTypeOfSymbol(member));
  return flows.flatMap((way) => types.compare(before, after, way, at));
}

type Overloads = readonly ts.Signature[];

function compareOverloads(types: TypeComparison, before: Overloads, after: Overloads, flow: Flow, at: string) {
  return before.flatMap((old) => {
    const tries = after.map((now) => compareSignature(types, old, now, flow, at));
    return tries.sort((a, b) => a.length - b.length)[0] ?? `${at} can no longer be called`;
  });
}

function compareSignature(types: TypeComparison, old: ts.Signature, now: ts.Signature, flow: Flow, at: string) {
  const { checker } = types;
  const [before, after] = [old, now].map(({ parameters }) =>
    parameters.map((parameter) => {
      const { questionToken, dotDotDotToken } = parameter.valueDeclaration as ts.ParameterDeclaration;
      const isRest = Boolean(dotDotDotToken);
      return { type: checker.getTypeOfSymbol(parameter), isRest, isRequired: !questionToken && !isRest };
    }),
  );
  const [oldGuard, newGuard] = [old, now].map((signature) => checker.getTypePredicateOfSignature(signature)?.type);
  return [
    ...types.compareTypeParameters(old.typeParameters, now.typeParameters, at),
    ...before.flatMap(({ type, isRest }, index) => {
      const argument = `${at}(argument ${index + 1})`;
      if (after[index]?.isRest !== isRest) return `${argument} was removed`;
      return types.compare(type, after[index].type, reversed(flow), argument);
    }),
    ...after.flatMap(({ isRequired }, index) =>
      flow === 'out' && isRequired && !before[index]?.isRequired ? `${at}(argument ${index + 1}) is now required` : [],
    ),
    ...types.compare(old.getReturnType(), now.getReturnType(), flow, `${at}()`),
    ...(oldGuard ? (newGuard ? types.compare(oldGuard, newGuard, flow, at) : [`${at} no longer narrows`]) : []),
  ];
}
