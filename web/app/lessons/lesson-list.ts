import type { Session } from '../state/session.ts';
import { fanCharts, peopleToHouseholds, sharesAndTrees } from './basics.ts';
import { type Lesson, lessonContext, lessonView } from './lesson.ts';
import { ageProfiles, correlation, hindsightLesson } from './models.ts';

export const LESSONS: Lesson[] = [
  fanCharts,
  peopleToHouseholds,
  sharesAndTrees,
  ageProfiles,
  correlation,
  hindsightLesson,
];

/** Puts the page in the lesson's first state, or with a prediction in its second. */
export async function showLesson(
  session: Session,
  lesson: Lesson,
  guess: number | null = null,
): Promise<void> {
  const result = session.result.value;
  if (!result) return;
  try {
    const context = await lessonContext(session.runtime, lesson, result, { goesOn: guess !== null });
    const state = guess === null ? lesson.before(context) : lesson.after(context);
    await session.go(() => state.scenario, lessonView(session.view.value, lesson, state, guess));
    document.querySelector<HTMLElement>('.lesson h2')?.focus();
    document.querySelector('.lesson')?.scrollTo(0, 0);
  } catch (error) {
    session.report('This lesson cannot be shown', error);
  }
}
