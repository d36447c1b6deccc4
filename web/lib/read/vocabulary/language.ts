/**
 * A language's words for each concept: alternatives of a regular expression, separated by `|`. They are
 * matched against text in lower case, without accents, and with a space for all punctuation.
 */
export type Language = Partial<Record<Concept, string>>;

export type Concept =
  // Names of columns
  | 'year'
  | 'sex'
  | 'age'
  | 'position'
  | 'maritalStatus'
  | 'region'
  | 'further' // a breakdown that is summed away, such as nationality
  | 'variant' // its labels are alternatives, and are never summed
  | 'run' // the same, but only as a whole name
  | 'measure'
  | 'value'
  | 'aside' // row numbers, flags and notes
  | 'filler' // adds nothing to a name: code, group
  | 'householdType' // or size
  // Titles
  | 'table'
  | 'continued'
  | 'breakdown' // what follows it is not what is counted: “Households by number of persons”
  | 'people' // unlike `persons`, it cannot be said of households
  | 'households'
  | 'headship'
  | 'rate' // a ratio that is a part of a whole
  | 'projection'
  | 'observed'
  // Statuses
  | 'break'
  | 'missing'
  // Labels in any column
  | 'ofWhich'
  | 'quality' // an error or a limit of an estimate
  | 'total'
  | 'notStated'
  | 'persons'
  | 'stock'
  | 'ratio' // not a count
  | 'notStock' // a measure that is not the number of persons at a date: growth, births
  | 'low'
  | 'high'
  | 'hundreds'
  | 'thousands'
  | 'millions'
  | 'bound' // before an amount that is no unit: “over 1000”, “per 1000”
  | 'rounding' // the same, and it may stand before a colon or bracket: “Rounding: 1000”
  | 'by' // goes on with a title after its unit: “in 1000 by age”
  | 'yearStart'
  | 'yearEnd'
  | 'issued' // dates the file, not the counts
  | 'national' // marks a breakdown by nationality or birthplace
  | 'male'
  | 'female'
  | 'bothSexes'
  // Ages
  | 'ageWord'
  | 'under'
  | 'upTo'
  | 'over'
  | 'months' // twelve, in order, as a spreadsheet shortens them
  // Household positions
  | 'withChildren'
  | 'withoutChildren'
  | 'private'
  | 'not'
  | 'livingIn' // may stand between a denial and what it denies: “not living in a couple”
  | 'having' // joins adults to their children: “parent of”, “couple and”
  | 'parent'
  | 'child'
  | 'relative' // a child-in-law, who is not CHLD
  | 'alone'
  | 'loneParent'
  | 'cohabiting'
  | 'married'
  | 'partner'
  | 'institution'
  | 'otherMember'
  | 'head'
  | 'nonHead'
  // Marital status
  | 'neverMarried'
  | 'everMarried'
  | 'separated'
  | 'divorced'
  | 'widowed';
