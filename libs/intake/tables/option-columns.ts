import { keyword } from '#shops';

/** A column that holds options of its row's line, beside the field `options`. */
export interface OptionColumn {
  column: number;
  /** The option's name, or the column that has it. Without one, each cell names its own, as in `Size:M`. */
  name?: string | number;
}

const OF_A_LINE = '^(?:lineitem|orderitem|line|item|product|sku)?';
const ANY = new RegExp(
  `${OF_A_LINE}(?:(?:variation|variant|option)s?(?:name|title|details|values?)?|variante|variação|variación)$` +
    '|^(?:lineitem|orderitem|line|item|product)(?:meta(?:data)?|properties|attributes)$',
);
const ONE = new RegExp(
  `${OF_A_LINE}(?:size|colou?r|style|material|flavou?r|scent|finish|monogram|größe|grösse|farbe|taille|couleur|talla|` +
    'taglia|colore|maat|kleur|tamanho|cor|(?:personali[sz]ation|customi[sz]ation|engraving)(?:text|details)?|customtext)s?$',
);
const PREFIXED =
  /^(?:(?:product form|product option|option|variation|variant|attribute|property) ?:|attribute_|(?=pa_))(.+)$/i;
const NUMBERED = new RegExp(`${OF_A_LINE}(?:option|variation|variant|attribute)\\d+(name|value)?$`);

/** The columns among `unread` whose headings name an option. */
export function optionColumns(headings: string[], unread: number[]): OptionColumn[] {
  const words = headings.map(keyword);
  return unread.flatMap((column): OptionColumn | [] => {
    const [heading = '', word = ''] = [headings[column], words[column]];
    const prefixed = PREFIXED.exec(heading)?.[1]?.trim();
    if (prefixed) return { column, name: prefixed };
    if (ANY.test(word)) return { column };
    if (ONE.test(word)) return { column, name: heading };
    const numbered = NUMBERED.exec(word);
    if (!numbered) return [];
    const [name, value] = ['name', 'value'].map((part) => words.indexOf(word.replace(/(name|value)?$/, part)));
    if (numbered[1] === 'name' && value !== -1) return [];
    return { column, name: numbered[1] === 'value' && name !== -1 ? name : heading };
  });
}
