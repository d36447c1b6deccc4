interface Props {
  label: string;
  multiple?: boolean;
  onFiles(files: [File, ...File[]]): void;
}

export function FileButton({ label, multiple = false, onFiles }: Props) {
  const choose = (input: HTMLInputElement) => {
    const [first, ...rest] = input.files ?? [];
    if (first) onFiles([first, ...rest]);
    input.value = '';
  };
  return (
    <label class="button">
      {label}
      <input
        type="file"
        multiple={multiple}
        class="visually-hidden"
        onChange={(event) => choose(event.currentTarget)}
      />
    </label>
  );
}
