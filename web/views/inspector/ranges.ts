/** How many parts one request gives. */
export const PAGE = 100;
const MOST_RANGES = 10;

/** Cuts the indices from `from` up to `to` at round numbers, into about ten ranges of whole pages. */
export function rangesOf(from: number, to: number): [number, number][] {
  let size = PAGE;
  while (size * MOST_RANGES < to - from) size *= MOST_RANGES;
  const ranges: [number, number][] = [];
  for (let start = from; start < to; ) {
    const end = Math.min((Math.floor(start / size) + 1) * size, to);
    ranges.push([start, end]);
    start = end;
  }
  return ranges;
}
