import { useEffect, useState } from 'preact/hooks';
import type { ReadOptions } from '../../lib/read/index.ts';
import { Dialog } from '../components/dialog.tsx';
import { ReviewStep } from './review-step.tsx';
import { SourceStep } from './source-step.tsx';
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
  // Corrections stay when files are added, and go when the first is replaced.
  useEffect(() => setOptions({}), [first]);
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
          onAdd={onAdd}
          onStartOver={onStartOver}
          onDone={onClose}
        />
      ) : (
        <SourceStep onFiles={onAdd} onText={onText} />
      )}
    </Dialog>
  );
}
