import ts from 'typescript';
import { type Flow, MADE_BY_WAYBILL } from './flow.ts';
import { formulaOf, isObject } from './formulas.ts';
import { compareMembers } from './members.ts';

const is = (type: ts.Type, flags: ts.TypeFlags) => Boolean(type.flags & flags);
const isNothing = (type: ts.Type) => is(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined);
const hasMembers = (type: ts.Type) => isObject(type) || type.isIntersection();
const isReference = (type: ts.Type): type is ts.TypeReference =>
  isObject(type) && Boolean(type.objectFlags & ts.ObjectFlags.Reference);
/** Tuples that differ only in their labels are different types to the compiler. */
const tupleForm = ({ target }: ts.TypeReference) => (target as ts.TupleType).elementFlags?.join();
/** The report numbers the names that two entry points share. */
const nameOf = (symbol?: ts.Symbol) => symbol?.name.replace(/_\d+$/, '');

/**
 * Walks a released type beside today's. Assignability would not do: it lets an optional field vanish and a method's
 * parameter narrow, and it holds two copies of a class with a private field to be different.
 */
export class TypeComparison {
  private readonly results = new Map<ts.Type, Map<ts.Type, Partial<Record<Flow, string[]>>>>();

  constructor(
    readonly checker: ts.TypeChecker,
    private readonly reports: ts.SourceFile[],
  ) {}

  compare(old: ts.Type, now: ts.Type, flow: Flow, at: string): string[] {
    if (old === now || is(flow === 'in' ? now : old, ts.TypeFlags.Unknown)) return [];
    const byNew = this.results.get(old) ?? new Map();
    const byFlow = byNew.get(now) ?? {};
    this.results.set(old, byNew.set(now, byFlow));
    if (byFlow[flow]) return byFlow[flow];
    // A type that contains itself holds for as long as nothing else in it breaks.
    byFlow[flow] = [];
    return (byFlow[flow] = [...new Set(this.walk(old, now, flow, at))]);
  }

  /** An interface, class or alias as it is declared, with its type parameters. */
  compareDeclared(old: ts.Symbol, now: ts.Symbol, flow: Flow, at: string): string[] {
    const [before, after] = [old, now].map((symbol) => this.checker.getDeclaredTypeOfSymbol(symbol));
    const [oldParameters, newParameters] = [old, now].map(({ declarations }) =>
      (declarations?.[0] as ts.InterfaceDeclaration).typeParameters?.map((one) => this.checker.getTypeAtLocation(one)),
    );
    return [...this.compareTypeParameters(oldParameters, newParameters, at), ...this.compare(before, after, flow, at)];
  }

  compareTypeParameters(before: readonly ts.Type[] = [], after: readonly ts.Type[] = [], at: string): string[] {
    const bound = (type: ts.Type) => type.getConstraint() ?? this.checker.getUnknownType();
    const isRequired = (type?: ts.Type) => type !== undefined && !type.getDefault();
    if (after.length < before.length || after.some((type, index) => isRequired(type) && !isRequired(before[index])))
      return [`${at} takes other type arguments`];
    return before.flatMap((type, index) =>
      this.compare(bound(type), bound(after[index]), 'in', `${at}<${type.symbol.name}>`),
    );
  }

  private walk(old: ts.Type, now: ts.Type, flow: Flow, at: string): string[] {
    if (this.isUseOfAlias(old) && this.isUseOfAlias(now) && nameOf(old.aliasSymbol) === nameOf(now.aliasSymbol)) {
      return [
        ...this.compareDeclared(old.aliasSymbol as ts.Symbol, now.aliasSymbol as ts.Symbol, flow, at),
        ...this.compareEach(old.aliasTypeArguments, now.aliasTypeArguments, flow, at),
      ];
    }
    if (old.isUnion() || now.isUnion()) return this.compareUnions(old, now, flow, at);

    const [oldFormula, newFormula] = [old, now].map((type) => formulaOf(this.checker, type));
    if (oldFormula && oldFormula.form === newFormula?.form && oldFormula.parts.length === newFormula.parts.length)
      return this.compareEach(oldFormula.parts, newFormula.parts, flow, at);
    if (!oldFormula && !newFormula && hasMembers(old) && hasMembers(now))
      return this.compareObjects(old, now, flow, at);
    // A result that is the old type, and something more besides, serves wherever the old one did.
    if (
      flow === 'out' &&
      now.isIntersection() &&
      now.types.some((part) => this.compare(old, part, flow, at).length === 0)
    )
      return [];
    const isWider = flow !== 'out' && this.checker.isTypeAssignableTo(old, now) && !is(old, ts.TypeFlags.Any);
    return isWider ? [] : [this.changed(old, now, at)];
  }

  private compareObjects(old: ts.Type, now: ts.Type, given: Flow, at: string): string[] {
    const isOurs = this.isOwn(old.symbol);
    const isMade = old.symbol?.flags & ts.SymbolFlags.Class || MADE_BY_WAYBILL.includes(nameOf(old.symbol) ?? '');
    const flow = isOurs && isMade ? 'out' : given;
    if (!isReference(old) || !isReference(now)) return compareMembers(this, old, now, flow, at);

    const [before, after] = [old, now].map((type) =>
      this.checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0),
    );
    if (old.target === now.target || (tupleForm(old) && tupleForm(old) === tupleForm(now)))
      return this.compareEach(before, after, flow, at);
    if (this.checker.isArrayType(old) && this.checker.isArrayType(now)) {
      const isFine = flow === 'named' || (now.symbol.name === 'ReadonlyArray') === (flow === 'in');
      return isFine ? this.compareEach(before, after, flow, at) : [this.changed(old, now, at)];
    }
    if (!isOurs || !this.isOwn(now.symbol)) return [this.changed(old, now, at)];
    if (old.target === old) return compareMembers(this, old, now, flow, at);
    // Not member by member: `extend()` gives ever new instances of its own type.
    return [...this.compareDeclared(old.symbol, now.symbol, flow, at), ...this.compareEach(before, after, flow, at)];
  }

  /** No member may go, except that a result may stop being null. A result may gain nothing but one more name. */
  private compareUnions(old: ts.Type, now: ts.Type, flow: Flow, at: string): string[] {
    const [before, after] = [old, now].map((type) => (type.isUnion() ? type.types : [type]));
    const closest = (pairs: ts.Type[][]) => {
      const tries = pairs.map(([a, b]) => ({ a, b, breaks: this.compare(a, b, flow, at) }));
      if (tries.some(({ breaks }) => breaks.length === 0)) return [];
      const alike = tries.filter(({ a, b }) => !is(a, PLAIN) && !is(b, PLAIN)).map(({ breaks }) => breaks);
      return alike.sort((a, b) => a.length - b.length)[0] ?? [this.changed(old, now, at)];
    };
    const kept = before.filter((member) => flow === 'in' || !isNothing(member));
    const isNewName = (member: ts.Type) => member.isStringLiteral() && before.some((one) => one.isStringLiteral());
    const given = flow === 'out' ? after.filter((member) => !isNewName(member)) : [];
    return [
      ...kept.flatMap((member) => closest(after.map((other) => [member, other]))),
      ...given.flatMap((member) => closest(before.map((other) => [other, member]))),
    ];
  }

  private compareEach(before: readonly ts.Type[] = [], after: readonly ts.Type[] = [], flow: Flow, at: string) {
    return before.flatMap((type, index) => (after[index] ? this.compare(type, after[index], flow, at) : []));
  }

  /** `Path<Order>`, as against the declaration of `Path` itself. */
  private isUseOfAlias(type: ts.Type): boolean {
    const { aliasSymbol, aliasTypeArguments } = type;
    if (!aliasSymbol || !aliasTypeArguments || !this.isOwn(aliasSymbol)) return false;
    return this.checker.getDeclaredTypeOfSymbol(aliasSymbol) !== type;
  }

  private isOwn(symbol?: ts.Symbol): boolean {
    return symbol?.declarations?.some((declaration) => this.reports.includes(declaration.getSourceFile())) ?? false;
  }

  private changed(old: ts.Type, now: ts.Type, at: string): string {
    const show = (type: ts.Type) => this.checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias);
    return `${at} was ${show(old)}, and is now ${show(now)}`;
  }
}

const { StringLike, NumberLike, BooleanLike, BigIntLike, VoidLike, Null } = ts.TypeFlags;
const PLAIN = StringLike | NumberLike | BooleanLike | BigIntLike | VoidLike | Null;
