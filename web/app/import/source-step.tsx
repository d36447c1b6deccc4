import { useState } from 'preact/hooks';
import { templates } from '../../lib/read/templates.ts';
import { Field } from '../components/fields.tsx';
import { FileButton } from '../components/file-button.tsx';
import { TemplateButton } from '../components/template-button.tsx';

export function SourceStep({
  onFiles,
  onText,
}: {
  onFiles(files: File[]): void;
  onText(text: string): void;
}) {
  const [text, setText] = useState('');
  return (
    <>
      <p>
        You need persons by year, sex and age group, and for households also by position (living alone, with a
        partner, and so on). A statistical office’s download will do as it is.
      </p>
      <div class="drop-zone stack">
        <strong>Drop files here</strong>
        <FileButton multiple label="Choose files…" onFiles={onFiles} />
        <small>CSV, Excel, JSON-stat, PC-Axis or zip. They are read in your browser and sent nowhere.</small>
      </div>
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
