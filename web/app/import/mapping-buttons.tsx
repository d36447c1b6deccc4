import { useState } from 'preact/hooks';
import { parseReadOptions, type ReadOptions } from '../../lib/read/options.ts';
import { isRefusal } from '../../lib/refusal.ts';
import { FileButton } from '../components/file-button.tsx';
import { download } from '../export/download.ts';

export function MappingButtons({
  options,
  onOptions,
}: {
  options: ReadOptions;
  onOptions(options: ReadOptions): void;
}) {
  const [problem, setProblem] = useState<string>();
  const save = () =>
    download(
      'mapping.json',
      new Blob([`${JSON.stringify(options, null, 2)}\n`], { type: 'application/json' }),
    );
  const load = async (file: File) => {
    try {
      onOptions(parseReadOptions(JSON.parse(await file.text())));
      setProblem(undefined);
    } catch (error) {
      setProblem(isRefusal(error) ? error.message : `${file.name} is not a file of corrections.`);
    }
  };
  return (
    <>
      <small>
        Saved corrections serve for next year’s download too, and for the command’s <code>--mapping</code>.
      </small>
      <div class="buttons">
        <button type="button" onClick={save}>
          Save corrections
        </button>
        <FileButton label="Load corrections…" onFiles={([file]) => load(file)} />
        <button type="button" class="quiet" onClick={() => onOptions({})}>
          Undo all corrections
        </button>
      </div>
      {problem && (
        <small class="error" role="alert">
          {problem}
        </small>
      )}
    </>
  );
}
