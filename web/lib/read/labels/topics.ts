/** What a title or a heading says is counted. */
import { anyOf, has, is, without, words } from './text.ts';

/** `rates` are headship rates; `ratios` are any other figures that are not counts. */
export type Holds = 'persons' | 'households' | 'rates' | 'ratios';

const BREAKDOWN = new RegExp(` ${anyOf('breakdown')} .*`);
const HEADS = new RegExp(`\\b${anyOf('head')}\\b`, 'g');
const SIZES =
  /\b(\d+|one|two|three|four|five|six|multi|single|lone) (\w+ \w+ )?(persons|people|personen|personnes|personas|personer)\b/g;

/** @param withRatios false where the numbers themselves show that they are no ratios */
export function topicOf(text: string, withRatios = true): { holds: Holds | undefined; projected: boolean } {
  const plain = words(text);
  const lead = plain.replace(BREAKDOWN, '').replace(SIZES, ' ');
  const rest = without(lead, 'nonHead').replace(HEADS, ' ');
  const ofHouseholds = has('head', lead) || has('households', lead);
  const ofPeople = has('people', rest) || has('nonHead', lead);
  const isRate = withRatios && (has('rate', plain) || /[%‰]/.test(text));
  const isHeadship = has('head', lead) || has('headship', plain) || (ofHouseholds && !ofPeople);
  const counts = ofPeople ? 'persons' : ofHouseholds ? 'households' : undefined;
  const holds =
    withRatios && is('headship', lead) ? 'rates' : isRate ? (isHeadship ? 'rates' : 'ratios') : counts;
  return { holds, projected: has('projection', plain) };
}
