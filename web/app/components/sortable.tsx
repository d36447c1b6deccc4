export interface Order<Key extends string> {
  key: Key;
  descending: boolean;
}

interface Props<Key extends string> {
  column: Key;
  text: string;
  /** It holds names, which sort upwards first. */
  names?: boolean;
  order: Order<Key> | undefined;
  /** Without it, the heading is plain. */
  onOrder: ((order: Order<Key>) => void) | undefined;
}

export function SortHeading<Key extends string>({ column, text, names = false, order, onOrder }: Props<Key>) {
  const own = order?.key === column ? order : undefined;
  return (
    <th
      scope="col"
      class={names ? undefined : 'number'}
      aria-sort={own && (own.descending ? 'descending' : 'ascending')}
    >
      {onOrder ? (
        <button
          type="button"
          onClick={() => onOrder({ key: column, descending: own ? !own.descending : !names })}
        >
          {text}
        </button>
      ) : (
        text
      )}
    </th>
  );
}

export function sortedBy<Item, Key extends string>(
  items: readonly Item[],
  order: Order<Key>,
  rowOf: (item: Item) => Record<Key, string | number>,
): Item[] {
  const compare = (a: string | number, b: string | number) =>
    typeof a === 'string' ? a.localeCompare(String(b), 'en', { numeric: true }) : a - Number(b);
  return items
    .map((item) => ({ item, value: rowOf(item)[order.key] }))
    .sort((a, b) => (order.descending ? -1 : 1) * compare(a.value, b.value))
    .map(({ item }) => item);
}
