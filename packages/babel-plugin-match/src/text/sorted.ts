/** How many of `items`, which are sorted by `keyOf`, have a key below `limit`. */
export function countBelow<Item>(
  items: Item[],
  limit: number,
  keyOf: (item: Item) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle] as Item) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
