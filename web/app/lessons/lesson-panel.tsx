import { useEffect } from 'preact/hooks';
import { namedScenarios } from '../../lib/scenario/named.ts';
import { Await } from '../components/await.tsx';
import { useSession } from '../state/session.ts';
import { useAnalysis } from '../state/use-analysis.ts';
import { TreeFigure } from '../views/fit/tree-figure.tsx';
import type { ViewProps } from '../views/view-props.ts';
import { type Lesson, lessonContext } from './lesson.ts';
import { LESSONS, showLesson } from './lesson-list.ts';
import { WithTerms } from './terms.tsx';

function Reveal({ result, lesson, guess }: ViewProps & { lesson: Lesson; guess: number }) {
  const { dataset, scenario } = result;
  const solution = useAnalysis(
    async (runtime, { signal }) =>
      lesson.solve(await lessonContext(runtime, lesson, result, { goesOn: true, signal })),
    [lesson, dataset.table, scenario.region],
  );
  return (
    <Await analysis={solution}>
      {({ correct, explanation, exercises }) => (
        <>
          <p role="status" class="verdict">
            <strong>{correct === guess ? 'Right.' : 'Not this time.'}</strong> You chose “
            {lesson.choices[guess]}”
            {correct === guess ? '.' : `; the answer is “${lesson.choices[correct]}”.`}
          </p>
          <WithTerms text={explanation} />
          <h3>Exercises</h3>
          <ol>
            {exercises.map(({ task, answer }) => (
              <li key={task}>
                {task}
                <details>
                  <summary>Answer</summary>
                  {answer}
                </details>
              </li>
            ))}
          </ol>
        </>
      )}
    </Await>
  );
}

/** Stays above whichever view the lesson or the student goes to. */
export function LessonPanel({ result }: ViewProps) {
  const session = useSession();
  const { lesson: id, guess } = session.view.value;
  const [first] = namedScenarios(session.view.value);
  const index = LESSONS.findIndex((one) => one.id === id);
  const [lesson, next] = [LESSONS[index], LESSONS[index + 1]];
  useEffect(() => {
    // On a phone the lesson lies over the foot of the page, and its chart is brought into the room above.
    if (!matchMedia('(width < 56rem)').matches) return;
    const observer = new MutationObserver(() => reveal());
    const reveal = () => {
      const chart = document.querySelector('main .tree, main figure:has(.plot > svg)');
      chart?.scrollIntoView();
      if (chart) observer.disconnect();
    };
    observer.observe(document.body, { childList: true, subtree: true });
    reveal();
    return () => observer.disconnect();
  }, [id, guess]);
  if (!lesson) return null;
  return (
    <>
      <section class="lesson panel stack" aria-label="Lesson">
        <header>
          <h2 tabIndex={-1}>
            {index + 1}. {lesson.title}
          </h2>
          <button type="button" class="quiet" onClick={() => session.show({ lesson: '', guess: null })}>
            End lesson
          </button>
        </header>
        {guess === null && <WithTerms key={id} text={lesson.introduction} />}
        <p>
          <strong>
            {guess === null && 'Predict: '}
            {lesson.question}
          </strong>
        </p>
        {guess !== null && <Reveal key={id} result={result} lesson={lesson} guess={guess} />}
        <div class="buttons">
          {guess === null ? (
            lesson.choices.map((choice, number) => (
              <button key={choice} type="button" onClick={() => showLesson(session, lesson, number)}>
                {choice}
              </button>
            ))
          ) : (
            <>
              {next && (
                <button type="button" class="primary" onClick={() => showLesson(session, next)}>
                  Next lesson
                </button>
              )}
              <button type="button" onClick={() => showLesson(session, lesson)}>
                Start again
              </button>
            </>
          )}
        </div>
      </section>
      {lesson.drawsTree && (
        <div class="pair">
          {first && <TreeFigure scenario={first.scenario} title="The first tree" />}
          <TreeFigure scenario={result.scenario} title={first ? 'The other tree' : 'The tree in use'} />
        </div>
      )}
    </>
  );
}
