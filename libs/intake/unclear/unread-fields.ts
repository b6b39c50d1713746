import { keyword, quote } from '#shops';
import { type Cell, isBlank } from '../files/table.ts';
import { NAMING_FIELDS } from '../tables/data-rows.ts';
import { DATE_FIELDS, type Field } from '../tables/fields.ts';
import type { Header } from '../tables/layout.ts';
import type { Check } from './unclear-column.ts';
import { looksLikeDate } from './unread-states.ts';

/** A column's heading as separate words, with the column. */
export interface Unread {
  column: number;
  words: string;
}

interface Lookalike {
  field: Field;
  /** For a message. */
  name: string;
  /** The likelier heading first. */
  headings: RegExp[];
  but?: RegExp;
  fits?: (cell: Cell) => boolean;
}

const ANY_HEADING = /^/;
const NOT_THE_RECIPIENTS =
  /\b(bill(ing)?|invoice|seller|sender|store|shop|warehouse|from|origin|item|product|tax|ip|e ?mail|web|status|type|id|phone|verified)\b|rechnung|factur/;
const NOT_THE_ORDERS_DATE =
  /\b(by|due|estimated|expected|required|promised?|updated|modified|birth(day)?|dob|export(ed)?|expir\w+|since|ship\w*|deliver\w*|dispatch\w*|fulfil\w*|cancel\w*|refund\w*|paid|payment|pickup|event)\b/;
const STREET =
  /^\d+\w? [\p{L} .]{2,40} (st|street|ave|avenue|rd|road|lane|ln|drive|dr|way|blvd)\b|\p{L}(str\.|stra(ß|ss)e|weg) \d/iu;

const DATE: Lookalike = {
  field: 'created_at',
  name: "the order's date",
  headings: [/\b(order(ed)?|creat(ed|ion)|placed|purchased?|sale|sold)\b|bestell|commande|pedido/],
  but: NOT_THE_ORDERS_DATE,
  fits: looksLikeDate,
};
const REFERENCE: Lookalike = {
  field: 'reference',
  name: "the order's number",
  headings: [
    /\border (id|no|nr|num|number|ref|reference|code|name)$|^(bestell|auftrags|order) ?(nummer|nr)$|^(numero|no?) (de |do )?(commande|pedido)$/,
    /^((invoice|receipt|transaction|sale|po) )?(id|no|nr|num|number|ref|reference)$|^(invoice|receipt)$/,
  ],
};
const ofAddress = (field: Field, name: string, heading: RegExp, but = NOT_THE_RECIPIENTS): Lookalike => ({
  field,
  name,
  headings: [heading],
  but,
});
const SECOND_LINE = /\b(address|addr|street|line) ?2\b|\b(apartment|apt|suite)\b|zusatz/;
const CITY = /\b(city|town|ort|stadt|ville|ciudad|cidade|citta|plaats)\b/;
const POSTAL_CODE = /\b(zip ?(code)?|post(al)? ?code|plz|postleitzahl|code postal|codigo postal|cep)\b/;
const COUNTRY = /\b(country|land|pays|pais)\b/;
const REGION = /\b(state|province|county|prefecture|bundesland)\b/;
const NAME =
  /\b(recipient|receiver|consignee|empfanger|destinataire)( name)?$|\b(ship\w*|delivery|address)( to)? (full ?)?name$/;
const FIRST_LINE = ofAddress(
  'shipping_line1',
  'the street',
  /\b(address|addr|street)\d?\b|stra(ß|ss)e|\b\w*(adresse?|anschrift)\b|\b(rue|direccion|calle|endereco|indirizzo|alamat|ship to$)/,
  new RegExp(
    [NOT_THE_RECIPIENTS, SECOND_LINE, CITY, POSTAL_CODE, COUNTRY, REGION, /\bname\b/]
      .map(({ source }) => source)
      .join('|'),
  ),
);
const REST_OF_ADDRESS = [
  ofAddress('shipping_line2', "the street's second line", SECOND_LINE),
  ofAddress('shipping_city', 'the city', CITY),
  ofAddress('shipping_postal_code', 'the postal code', POSTAL_CODE),
  ofAddress('shipping_country', 'the country', COUNTRY),
  ofAddress('shipping_region', 'the region', REGION, new RegExp(`${NOT_THE_RECIPIENTS.source}|order|payment`)),
];
const NAMES = [
  ofAddress('shipping_name', 'the recipient', NAME),
  ofAddress('customer_name', "the buyer's name", /^(buyer|customer|client|kunde|full)( full)? ?(name)?$/),
  ofAddress('customer_first_name', "the buyer's first name", /\bfirst ?name\b|vorname|prenom/),
  ofAddress('customer_last_name', "the buyer's last name", /\b(last ?|sur)name\b|nachname/),
];
const PRODUCT: Lookalike = {
  field: 'line_name',
  name: 'the product',
  headings: [/^(item|product) (title|description)$/],
};

/** Checks that ask for the order's date, number and address, where they have no column and an unread one looks like them. */
export function checksOnLookalikes(header: Header, unread: Unread[]): Check[] {
  const { columns, mapped, headings } = header;
  const lacks = (...fields: Field[]): boolean => fields.every((field) => !columns.has(field) && !mapped.has(field));
  const taken = new Set<number>();
  const ask = ({ field, name, headings: patterns, but, fits = (cell) => !isBlank(cell) }: Lookalike): Check[] =>
    patterns.flatMap((pattern) =>
      unread.flatMap(({ column, words }): Check | [] => {
        if (taken.has(column) || !pattern.test(words) || but?.test(words)) return [];
        // A column whose heading fits one field is not tried for another. A match by its values does not reserve it.
        if (fits !== looksLikeDate && pattern !== ANY_HEADING) taken.add(column);
        const look: Check['look'] = ({ rows }) => {
          const row = rows.find(({ cells }) => cells[column] !== undefined && fits(cells[column]));
          const value = row && `${quote(String(row.cells[column]))} in row ${row.number}`;
          return value
            ? { question: `has ${value}, which is not read, and looks like ${name}`, fields: [field] }
            : undefined;
        };
        return { column, look, forField: field };
      }),
    );

  const isUndated = DATE_FIELDS.every((field) => !columns.has(field));
  const streets = lacks('shipping_line1') ? ask(FIRST_LINE) : [];
  const hasStreet = columns.has('shipping_line1') || streets.length > 0;
  const isUnnamed = lacks('shipping_name', 'customer_name', 'shipping_first_name', 'shipping_last_name');
  const names = isUnnamed
    ? NAMES.filter(({ field }) => lacks('customer_first_name') || field === 'customer_last_name')
    : [];
  const isBareName = !mapped.has('line_name') && keyword(headings[columns.get('line_name') ?? -1] ?? '') === 'name';
  const byValue = {
    ...FIRST_LINE,
    headings: [ANY_HEADING],
    fits: (cell: Cell) => STREET.test(String(cell).slice(0, 80)),
  };
  return [
    ...(lacks('created_at') ? ask({ ...DATE, headings: [...DATE.headings, ...(isUndated ? [ANY_HEADING] : [])] }) : []),
    ...(lacks(...NAMING_FIELDS) ? ask(REFERENCE) : []),
    ...(isBareName ? ask(PRODUCT) : []),
    ...streets,
    ...(hasStreet ? [...REST_OF_ADDRESS, ...names].filter(({ field }) => lacks(field)).flatMap(ask) : []),
    ...(lacks('shipping_line1') && !hasStreet ? ask(byValue) : []),
  ];
}
