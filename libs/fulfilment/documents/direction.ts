import bidiFactory from 'bidi-js';

const bidi = (bidiFactory as unknown as typeof bidiFactory.default)();

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc]/;
/** The stretches that a font joins and turns round by itself: letters of one script, with their marks and joiners. */
const PIECE =
  /(?:(?=[\p{L}\p{M}])\p{sc=Arabic})(?:(?=\p{L})\p{scx=Arabic}|[\p{M}\u200c\u200d])*|(?=\p{L})\p{sc=Hebrew}(?:(?=\p{L})\p{sc=Hebrew}|\p{M})*|.\p{M}*/gsu;
const DIRECTION = { ltr: '\u200e', rtl: '\u200f' };

/** What each line of this paragraph must begin with, so that all are read in the direction of its first letter. */
export function directionMark(paragraph: string): string {
  if (!RIGHT_TO_LEFT.test(paragraph)) return '';
  return bidi.getEmbeddingLevels(paragraph).paragraphs[0]?.level ? DIRECTION.rtl : DIRECTION.ltr;
}

/**
 * A line in pieces that are to be set from left to right, by Unicode's bidirectional algorithm. A word in Arabic or
 * Hebrew is one piece, and keeps the sequence in which it is typed.
 */
export function inVisualOrder(line: string): string[] {
  if (!RIGHT_TO_LEFT.test(line)) return [line.replace(DIRECTION.ltr, '')];
  const embedding = bidi.getEmbeddingLevels(line);
  const pieces = new Map([...line.matchAll(PIECE)].map(({ index, 0: piece }) => [index, piece]));
  return bidi.getReorderedIndices(line, embedding).flatMap((index) => {
    const piece = pieces.get(index);
    if (piece === undefined || piece === DIRECTION.ltr || piece === DIRECTION.rtl) return [];
    return (Number(embedding.levels[index]) % 2 === 1 && bidi.getMirroredCharacter(piece)) || piece;
  });
}
