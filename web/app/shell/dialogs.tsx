import { lazy } from '../components/lazy.tsx';
import { useSession } from '../state/session.ts';
import { placeOf } from '../views/words.ts';

const ShareDialog = lazy(() => import('./share-dialog.tsx').then((part) => part.ShareDialog));
const EmbedDialog = lazy(() => import('./share-dialog.tsx').then((part) => part.EmbedDialog));
const ExportDialog = lazy(() => import('./export-dialog.tsx').then((part) => part.ExportDialog));
const GlossaryDialog = lazy(() => import('../lessons/terms.tsx').then((part) => part.GlossaryDialog));
const OverlayDialog = lazy(() => import('../charts/overlay-dialog.tsx').then((part) => part.OverlayDialog));
const RecentDialog = lazy(() => import('../saved/recent-dialog.tsx').then((part) => part.RecentDialog));

export function Dialogs() {
  const session = useSession();
  const { document } = session;
  const [dialog, result] = [session.dialog.value, session.result.value];
  const onClose = () => (session.dialog.value = undefined);
  if (dialog?.kind === 'glossary') return <GlossaryDialog onClose={onClose} />;
  if (dialog?.kind === 'recent') return <RecentDialog onClose={onClose} />;
  if (!dialog || !document || !result) return null;
  if (dialog.kind === 'overlay')
    return <OverlayDialog fan={dialog.fan} place={placeOf(result)} onClose={onClose} />;
  if (dialog.kind === 'embed') return <EmbedDialog {...dialog} document={document} onClose={onClose} />;
  return dialog.kind === 'share' ? (
    <ShareDialog document={document} onClose={onClose} />
  ) : (
    <ExportDialog result={result} onClose={onClose} />
  );
}
