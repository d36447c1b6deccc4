import { useState } from 'preact/hooks';
import type { Use } from '../../lib/read/options.ts';
import { templates } from '../../lib/read/templates.ts';
import { Field } from '../components/fields.tsx';
import { FileButton } from '../components/file-button.tsx';
import { lazy } from '../components/lazy.tsx';
import { TemplateButton } from '../components/template-button.tsx';
import { UseCards } from './use-cards.tsx';

const AddressStep = lazy(() => import('./address-step.tsx').then((part) => part.AddressStep));

export function SourceStep({
  onFiles,
  onText,
}: {
  onFiles(files: File[], use?: Use): void;
  onText(text: string): void;
}) {
  const [text, setText] = useState('');
  const [fromAddress, setFromAddress] = useState(false);
  if (fromAddress)
    return <AddressStep onFile={(file) => onFiles([file])} onBack={() => setFromAddress(false)} />;
  return (
    <>
      <p>
        Give what you have, as one workbook or several files. A statistical office’s download will do as it
        is, with or without sex, for one place or many.
      </p>
      <div class="drop-zone stack">
        <strong>Drop files here</strong>
        <FileButton multiple label="Choose files…" onFiles={(files) => onFiles(files)} />
        <small>
          CSV, Excel, ods, JSON-stat, PC-Axis or zip. They are read in your browser and sent nowhere.
        </small>
      </div>
      <button type="button" onClick={() => setFromAddress(true)}>
        Or open a table from its address…
      </button>
      <fieldset>
        <legend>Or say which is which</legend>
        <UseCards onFiles={onFiles} />
      </fieldset>
      <Field label="Or paste cells from a spreadsheet, with their headings">
        {(wiring) => (
          <textarea
            {...wiring}
            rows={3}
            wrap="off"
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        )}
      </Field>
      {text.trim() !== '' && (
        <button type="button" class="primary" onClick={() => onText(text)}>
          Read these cells
        </button>
      )}
      <fieldset>
        <legend>Or download a template, with made-up numbers to replace</legend>
        <div class="buttons templates">
          {templates().map(({ id, title }) => (
            <TemplateButton key={id} id={id} label={title} />
          ))}
        </div>
        <small>Start with the household table. The others are for the forecast’s settings.</small>
      </fieldset>
    </>
  );
}
