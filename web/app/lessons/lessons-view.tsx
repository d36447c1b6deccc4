import { useSession } from '../state/session.ts';
import type { ViewProps } from '../views/view-props.ts';
import { suits } from './lesson.ts';
import { LESSONS, showLesson } from './lesson-list.ts';

export function LessonsView({ result }: ViewProps) {
  const session = useSession();
  const { library } = session.runtime;
  return (
    <>
      <div class="headline">
        <h1>Six short lessons</h1>
        <p>
          Each sets up the real page, asks you to predict something, and then shows you. They take about ten
          minutes each. The browser’s Back button returns to your own forecast.
        </p>
      </div>
      <div class="cards">
        {LESSONS.map((lesson, index) => (
          <button key={lesson.id} type="button" class="card" onClick={() => showLesson(session, lesson)}>
            <small>Lesson {index + 1}</small>
            <strong>{lesson.title}</strong>
            <span>{lesson.aim}</span>
            {!suits(lesson, result.dataset) && (
              <small>
                It needs household positions over 20 years, so it opens on{' '}
                {library.info(library.firstPack).title}.
              </small>
            )}
          </button>
        ))}
      </div>
    </>
  );
}
