export function FilesButton({ label, onFiles }: { label: string; onFiles(files: File[]): void }) {
  const choose = (input: HTMLInputElement) => {
    const files = [...(input.files ?? [])];
    if (files.length > 0) onFiles(files);
    input.value = '';
  };
  return (
    <label class="button">
      {label}
      <input type="file" multiple class="visually-hidden" onChange={(event) => choose(event.currentTarget)} />
    </label>
  );
}
