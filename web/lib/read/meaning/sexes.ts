import type { Dimension } from '../cube.ts';
import { isOfWhich } from '../labels/outline.ts';
import { readSexes } from '../labels/sexes.ts';
import { cure, quote } from '../wording.ts';
import { type Context, keepOneTotal, labelsWhere, type Meaning, SET_ASIDE } from './context.ts';
import { findSums } from './profiles.ts';
import { allSpellings } from './variables.ts';

const isSex = (meaning: string) => meaning === 'male' || meaning === 'female';

export function sexMeanings(context: Context, dimension: Dimension): Meaning[] {
  const asked = context
    .corrections(dimension, isSex)
    .map((meaning) => (meaning && (isSex(meaning) || SET_ASIDE.includes(meaning)) ? meaning : undefined));
  const spelled = readSexes(allSpellings(dimension), false);
  const coded = readSexes(allSpellings(dimension), true);
  // 0 and 1 could be either way round.
  const isStandard = coded.includes('male') && coded.includes('female');
  const meanings = asked.map((meaning, label) => meaning ?? (isStandard ? coded : spelled)[label]);
  const guessed = labelsWhere(
    meanings,
    (meaning, label) => meaning === 'male' && !asked[label] && !spelled[label],
  );
  if (guessed.some((label) => dimension.labels[label] === '1'))
    context.notices.push(
      `In ${quote(dimension.name)}, 1 was read as male and 2 as female${cure('--label')}.`,
    );
  const open = labelsWhere(meanings, (meaning) => !meaning);
  for (const label of open) if (isOfWhich(dimension.labels[label] ?? '')) meanings[label] = 'subtotal';
  if (open.length > 0)
    for (const label of findSums(
      context.profiles(dimension),
      labelsWhere(meanings, (meaning) => meaning !== 'total'),
      open.filter((label) => !meanings[label]),
    ))
      meanings[label] = 'total';
  keepOneTotal(meanings, () => context.profiles(dimension));
  return meanings;
}
