import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../releases.ts';
import { TypeComparison } from './type-comparison.ts';

const options = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  strict: true,
};
const libraries = new Map<string, ts.SourceFile | undefined>();

/** What a program that was written against the report `before` would miss in the report `after`. */
export function apiBreaks(before: string, after: string): string[] {
  const reports = new Map([before, after].map((text, index) => [path.join(ROOT, `report-${index}.d.ts`), text]));
  const program = ts.createProgram([...reports.keys()], options, hostFor(reports));
  const files = [...reports.keys()].map((name) => program.getSourceFile(name) as ts.SourceFile);
  // A type that no longer resolves would pass for `any`, and so for everything.
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(file));
  if (errors.length > 0) return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));

  const checker = program.getTypeChecker();
  const types = new TypeComparison(checker, files);
  const target = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function compareExports(old: ts.Symbol, now: ts.Symbol, prefix: string): string[] {
    return checker.getExportsOfModule(old).flatMap((symbol) => {
      const kept = checker.getExportsOfModule(now).find(({ name }) => name === symbol.name);
      const at = prefix + symbol.name;
      return kept ? compareExport(target(symbol), target(kept), at) : `${at} is no longer exported`;
    });
  }

  function compareExport(old: ts.Symbol, now: ts.Symbol, at: string): string[] {
    if (old.flags & ts.SymbolFlags.Module) return compareExports(old, now, `${at}.`);
    const breaks = [];
    if (old.flags & ts.SymbolFlags.Value) {
      if (!(now.flags & ts.SymbolFlags.Value)) return [`${at} is no longer a value`];
      breaks.push(...types.compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), 'out', at));
    }
    if (old.flags & ts.SymbolFlags.Type) {
      if (!(now.flags & ts.SymbolFlags.Type)) return [`${at} is no longer a type`];
      breaks.push(...types.compareDeclared(old, now, 'named', at));
    }
    return breaks;
  }

  const [old, now] = files.map((file) => checker.getSymbolAtLocation(file) as ts.Symbol);
  return [...new Set(compareExports(old, now, ''))];
}

/** Both reports lie in the project's folder, so that they share its `pg`, `express` and `zod`. */
function hostFor(reports: Map<string, string>): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    getCurrentDirectory: () => ROOT,
    getSourceFile(name, language) {
      const report = reports.get(name);
      if (report !== undefined) return ts.createSourceFile(name, report, language);
      if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, language));
      return libraries.get(name);
    },
  };
}
