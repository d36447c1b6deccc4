import { useState } from 'preact/hooks';
import { type Document, readProject, writeProject } from '../../lib/scenario/document.ts';
import { holdsTable, LONG_LINK, slimForLink } from '../../lib/scenario/link.ts';
import { Dialog } from '../components/dialog.tsx';
import { Field, FileButton } from '../components/fields.tsx';
import { download } from '../export/download.ts';
import { linkTo } from '../state/address.ts';
import { useSession } from '../state/session.ts';

/** Text to copy, with a button that does it. */
export function CopyBox({ label, text, action }: { label: string; text: string; action: string }) {
  const [state, setState] = useState<{ of: string; message: string }>();
  const copy = () =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => 'Copied.',
        () => 'The browser would not copy it. Select the text and copy it yourself.',
      )
      .then((message) => setState({ of: text, message }));
  return (
    <div>
      <div class="copy-box">
        <Field label={label}>
          {(wiring) => (
            <input
              {...wiring}
              type="text"
              readOnly
              value={text}
              onFocus={(event) => event.currentTarget.select()}
            />
          )}
        </Field>
        <button type="button" class="primary" onClick={copy}>
          {action}
        </button>
      </div>
      <small role="status">{state?.of === text && state.message}</small>
    </div>
  );
}

export function ShareDialog({ document, onClose }: { document: Document; onClose(): void }) {
  const session = useSession();
  const link = linkTo(document);
  const open = async (file: File) => {
    onClose();
    try {
      await session.openDocument(readProject(await file.text(), file.name));
    } catch (error) {
      session.report('This file cannot be opened', error);
    }
  };
  return (
    <Dialog title="Share this forecast" onClose={onClose}>
      <p>
        The link holds every setting and a fingerprint of the result (
        <code>{document.fingerprint?.result}</code>), so whoever opens it sees the same numbers and is told
        so.
      </p>
      <CopyBox label="Link" text={link} action="Copy link" />
      {holdsTable(document.scenario) && (
        <p class="notice">
          This link contains your table{slimForLink(document) === document ? '' : ' for this region'}: anyone
          who has the link has the data.
          {link.length > LONG_LINK &&
            ` At ${link.length.toLocaleString('en-GB')} characters, mail and chat programs may cut it off. A project file is safer.`}
        </p>
      )}
      <div class="buttons">
        <button
          type="button"
          onClick={() =>
            download(
              'forecast.hearthcast.json',
              new Blob([writeProject(document)], { type: 'application/json' }),
            )
          }
        >
          Save a project file
        </button>
        <FileButton label="Open a project file…" onFile={open} />
      </div>
    </Dialog>
  );
}
