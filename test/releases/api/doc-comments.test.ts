import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../releases.ts';

const entry = path.join(ROOT, 'dist/apps/api/index.d.ts');
const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
const checker = program.getTypeChecker();

/** What an editor shows for a field of an exported type, such as `Config.ups.service`. */
function docOf(field: string): string {
  const [name, ...keys] = field.split('.');
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile) as ts.Symbol;
  const exported = checker.getExportsOfModule(module).find((one) => one.name === name) as ts.Symbol;
  let type = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(exported));
  let symbol = exported;
  for (const key of keys) {
    symbol = type.getNonNullableType().getProperty(key) as ts.Symbol;
    type = checker.getTypeOfSymbol(symbol);
  }
  return ts.displayPartsToString(symbol.getDocumentationComment(checker));
}

test.each([
  ['Config.units', '`imperial` in the US'],
  ['Config.warehouse.cutOffAt', 'leaves on the next working day'],
  ['Config.ups.dailyPickup', 'no pickup is booked'],
  ['Config.easypost.service', 'USPS/Priority'],
  ['Config.customs.valueIfFree', 'without a price'],
  ['Config.mail.smtpUrl', 'composed and kept'],
  ['Config.webhooks.timeoutMs', '15,000 by default'],
  ['InboundSettings.shopify.holdUnpaid', 'until they are paid'],
  ['InboundSettings.woocommerce.statuses', 'in-production'],
  ['EventFilter.from', 'earliest'],
  ['Moment.at', 'up to this time'],
])('%s, whose type comes from a schema, keeps its doc comment in the built package', (field, words) => {
  expect(docOf(field)).toContain(words);
});
