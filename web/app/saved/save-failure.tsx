import { SaveProject } from '../shell/save-project.tsx';

const CAUSES = {
  full: 'This browser’s storage is full. Delete some recent work, or',
  forbidden: 'This browser does not let the page store it. To keep it,',
};

export function SaveFailure({ cause }: { cause: keyof typeof CAUSES }) {
  return (
    <div class="banner" role="status">
      <p>Your work is not being saved. {CAUSES[cause]} save a project file.</p>
      <SaveProject />
    </div>
  );
}
