import { addTranslations, DeclarationError, Errors, negotiateLocale, rules, type Translations } from '../index.ts';
import { de } from './locales/de.ts';
import { en } from './locales/en.ts';
import { es } from './locales/es.ts';
import { fr } from './locales/fr.ts';

const removals: (() => void)[] = [];
const translate = (locale: string, texts: Translations) => removals.push(addTranslations(locale, texts));
afterEach(() => removals.splice(0).forEach((remove) => remove()));

function fullMessage(locale: string, attribute: string, type: string, count?: number): string {
  return new Errors({}, { model: 'Invoice', locale }).add(attribute, type, { count }).fullMessage;
}

test.each(Object.entries({ de, fr, es }))('%s has every English message, with the same placeholders', (_, texts) => {
  const placeholders = ({ errors }: { errors: { messages: object } }) =>
    Object.entries(errors.messages).map(([type, text]) => [type, new Set(JSON.stringify(text).match(/%\{\w+\}/g))]);
  expect(placeholders(texts)).toEqual(placeholders(en));
});

test('one collection reads in several languages, with the same details', () => {
  translate('de', { attributes: { password: 'Passwort', password_confirmation: 'Die Wiederholung' } });
  const declared = rules().validates('password', { confirmation: true });
  const record = { password: 'a', password_confirmation: 'b' };
  const errors = declared.check(record);
  expect(errors.inLocale('de').fullMessages()).toEqual(['Die Wiederholung weicht von Passwort ab']);
  expect(errors.fullMessages()).toEqual(["Password confirmation doesn't match Password"]);
  expect(declared.check(record, { locale: 'de' }).details()).toEqual(errors.details());
});

test('a merged error reads in the language of the collection that holds it', () => {
  const [french, german] = [new Errors({}, { locale: 'fr' }), new Errors({}, { locale: 'de' })];
  french.add('name', 'blank');
  german.merge(french);
  expect(german.fullMessages()).toEqual(['Name darf nicht leer sein']);
});

test('a region falls back on its language, and a language on English', () => {
  translate('de-CH', { errors: { messages: { greater_than: 'muss grösser als %{count} sein' } } });
  translate('en', { errors: { messages: { sold_out: 'is sold out' } } });
  expect(fullMessage('de-CH', 'name', 'greater_than', 1)).toBe('Name muss grösser als 1 sein');
  expect(fullMessage('de_CH', 'name', 'blank')).toBe('Name darf nicht leer sein');
  expect(fullMessage('de-CH', 'name', 'sold_out')).toBe('Name is sold out');
  expect(fullMessage('not a locale', 'name', 'too_long', 1)).toBe('Name is too long (maximum is 1 character)');
});

test("plurals follow each language's own rules", () => {
  translate('pl', { 'errors.messages.too_long': { one: 'znak', few: 'znaki', many: 'znaków', other: 'znaku' } });
  const polish = [1, 3, 5, 22, 1.5].map((count) => fullMessage('pl', 'base', 'too_long', count));
  expect(polish).toEqual(['znak', 'znaki', 'znaków', 'znaki', 'znaku']);
  expect(fullMessage('fr', 'base', 'too_long', 0)).toBe('doit compter au plus 0 caractère');
});

test("an array's items can be named by their position", () => {
  expect(fullMessage('en', 'lines[2].unit_price', 'blank')).toBe("Lines[2] unit price can't be blank");
  translate('en', { 'activemodel.attributes.invoice.lines[]': 'Line %{position}' });
  translate('de', { 'activemodel.attributes.invoice/lines[].unit_price': 'Preis in Zeile %{position}' });
  expect(fullMessage('en', 'lines[2]', 'invalid')).toBe('Line 3 is invalid');
  expect(fullMessage('en', 'lines[2].unit_price', 'blank')).toBe("Line 3 unit price can't be blank");
  expect(fullMessage('de', 'lines[2].unit_price', 'blank')).toBe('Preis in Zeile 3 darf nicht leer sein');
});

test('wrong translations are refused, and change nothing', () => {
  expect(() => addTranslations('en', { errors: { format: '%{message}', messages: 5 } } as never)).toThrow(
    'The translation en.errors.messages must be a text or an object of texts.',
  );
  expect(() => addTranslations('no such', {})).toThrow(DeclarationError);
  expect(fullMessage('en', 'name', 'blank')).toBe("Name can't be blank");
});

test.each([
  [undefined, 'en'],
  ['de-AT,de;q=0.9,en;q=0.8', 'de'],
  ['ja, FR-ch ; q=0.9, de;q=0.8', 'fr'],
  ['de;q=0.2, es;q=0.7', 'es'],
  ['de;q=0', 'en'],
  ['en;q=0, *', 'de'],
  ['*', 'en'],
  ['deu, ;;, fr;q=x, __proto__', 'en'],
])('Accept-Language %s is answered in %s', (header, locale) => {
  expect(negotiateLocale(header)).toBe(locale);
});
