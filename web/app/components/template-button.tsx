import { type Template, templates } from '../../lib/read/templates.ts';
import { download } from '../export/download.ts';

export function TemplateButton({ id, label }: { id: Template['id']; label: string }) {
  const save = () => {
    for (const { fileName, csv } of templates().filter((template) => template.id === id))
      download(fileName, new Blob([csv], { type: 'text/csv' }));
  };
  return (
    <button type="button" class="quiet" onClick={save}>
      {label}
    </button>
  );
}
