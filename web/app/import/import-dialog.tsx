import { useState } from 'preact/hooks';
import type { ReadOptions, Review, Use } from '../../lib/read/index.ts';
import { Dialog } from '../components/dialog.tsx';
import { withOwnNames } from './file-names.ts';
import { ReviewStep } from './review-step.tsx';
import { SourceStep } from './source-step.tsx';
import { keptApart, withUse } from './uses.ts';
import './import.css';

interface Props {
  files: File[];
  onAdd(files: File[]): void;
  onStartOver(): void;
  onText(text: string): void;
  onClose(): void;
}

export function ImportDialog({ files, onAdd, onStartOver, onText, onClose }: Props) {
  const [first] = files;
  const [options, setOptions] = useState<ReadOptions>({});
  // Corrections stay when files are added, and go when the user starts over.
  const add = (chosen: File[], use?: Use, review?: Review) => {
    const added = withOwnNames(chosen, files);
    setOptions(
      use
        ? withUse(
            options,
            review,
            use,
            added.map(({ name }) => name),
          )
        : keptApart(options, review),
    );
    onAdd(added);
  };
  const startOver = () => {
    setOptions({});
    onStartOver();
  };
  return (
    <Dialog
      title={first ? 'Check your table' : 'Use your own data'}
      wide={first !== undefined}
      onClose={onClose}
    >
      {first ? (
        <ReviewStep
          files={files}
          options={options}
          onOptions={setOptions}
          onAdd={add}
          onStartOver={startOver}
          onDone={onClose}
        />
      ) : (
        <SourceStep onFiles={add} onText={onText} />
      )}
    </Dialog>
  );
}
