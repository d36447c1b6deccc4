import { useId, useState } from 'preact/hooks';
import { plain } from '../../lib/data/regions.ts';
import { Field } from './fields.tsx';

interface Props<Item> {
  label: string;
  placeholder: string;
  items: readonly Item[];
  onChoose(item: Item): void;
}

/** Finds one of many by a part of its name. Letter case and accents need not match. */
export function SearchField<Item extends { name: string }>({
  label,
  placeholder,
  items,
  onChoose,
}: Props<Item>) {
  const list = useId();
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const commit = (typed: string) => {
    if (typed.trim() === '') return setError(undefined);
    const exact = items.filter(({ name }) => plain(name) === plain(typed));
    const found = exact.length > 0 ? exact : items.filter(({ name }) => plain(name).includes(plain(typed)));
    const [only, another] = found;
    if (!only) return setError('None here has that name.');
    if (another)
      return setError(
        `Which one? ${found
          .slice(0, 4)
          .map(({ name }) => name)
          .join(', ')}${found.length > 4 ? '…' : '.'}`,
      );
    setText('');
    setError(undefined);
    onChoose(only);
  };
  return (
    <Field label={label} error={error}>
      {(wiring) => (
        <>
          <input
            {...wiring}
            type="text"
            list={list}
            autocomplete="off"
            placeholder={placeholder}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onChange={(event) => commit(event.currentTarget.value)}
          />
          <datalist id={list}>
            {items.map(({ name }) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </>
      )}
    </Field>
  );
}
