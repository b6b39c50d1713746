import { keyword } from '#shops';

/** What a status says of an order's goods. */
export type Goods = 'none' | 'part' | 'all' | 'restocked' | 'held';

const WORDS: [RegExp, Goods][] = [
  [/^(shipped|d[ie]spatched|fulfilled|delivered|intransit|versendet|versandt|expédiée?|enviado|verzonden)$/, 'all'],
  [/^partial(ly)?(shipped|d[ie]spatched|fulfilled|delivered)$/, 'part'],
  [/^(cancell?ed|voided|storniert|annulée?|cancelado)$/, 'restocked'],
  [/^(un|not(yet)?)(shipped|d[ie]spatched|fulfilled)$/, 'none'],
  [/^((ready)?to(ship|dispatch)|tobeshipped|awaiting(shipment|shipping|dispatch|fulfill?ment))$/, 'none'],
];
/** These words describe the goods only in a column that is about shipping. */
const BARE_WORDS: [RegExp, Goods][] = [
  [/^(yes|true|y|x|1|completed?|done|received|sent|posted|pickedup|collected)$/, 'all'],
  [/^partial$/, 'part'],
  [/^restocked$/, 'restocked'],
  [/^(onhold|scheduled)$/, 'held'],
  [/^(no|false|n|0|pending|open|new|processing|inprogress|requestdeclined|noteligible|(un|not)(sent|posted))$/, 'none'],
];

/** What a word says of the goods under any heading, such as `Shipped` or `Awaiting shipment`. */
export function goodsNamed(text: string): Goods | undefined {
  return lookUp(WORDS, text);
}

/** What a word says in a column that is about shipping, where `yes` and `pending` count too. */
export function goodsIn(text: string): Goods | undefined {
  return goodsNamed(text) ?? lookUp(BARE_WORDS, text);
}

function lookUp(words: [RegExp, Goods][], text: string): Goods | undefined {
  const word = text.length > 40 ? '' : keyword(text);
  return words.find(([pattern]) => pattern.test(word))?.[1];
}
