/** The sum of the characters' values times weights, which repeat from the left. A letter counts as UPS counts it. */
export function weightedSum(serial: string, weights: readonly number[]): number {
  const valueOf = (character: string): number =>
    /\d/.test(character) ? Number(character) : (character.charCodeAt(0) - 3) % 10;
  return [...serial].reduce((sum, character, at) => sum + valueOf(character) * (weights[at % weights.length] ?? 0), 0);
}

/** The digit that brings the weighted sum to a multiple of ten. */
export function mod10(serial: string, weights: readonly number[]): number {
  return (10 - (weightedSum(serial, weights) % 10)) % 10;
}
