import { useSession } from '../state/session.ts';
import type { ViewProps } from '../views/view-props.ts';
import { suitsLessons } from './lesson.ts';
import { LESSONS, showLesson } from './lesson-list.ts';

export function LessonsView({ result }: ViewProps) {
  const session = useSession();
  return (
    <>
      <div class="headline">
        <h1>Six short lessons</h1>
        <p>
          Each sets up the real page, asks you to predict something, and then shows you. They take about ten
          minutes each. The browser’s Back button returns to your own forecast.
        </p>
      </div>
      {!suitsLessons(result.dataset) && (
        <p class="notice">
          The lessons need household positions over at least 20 years, which this table lacks, so they will
          open on other data.
        </p>
      )}
      <div class="cards">
        {LESSONS.map((lesson, index) => (
          <button key={lesson.id} type="button" class="card" onClick={() => showLesson(session, lesson)}>
            <small>Lesson {index + 1}</small>
            <strong>{lesson.title}</strong>
            <span>{lesson.aim}</span>
          </button>
        ))}
      </div>
    </>
  );
}
