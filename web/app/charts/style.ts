/** What all charts share. Colours are variables of the theme, in styles/theme.css. */

export const INK = 'var(--ink)';
export const MUTED = 'var(--muted)';
export const PAPER = 'var(--paper)';
export const FAN = 'var(--fan)';
export const SECOND = 'var(--second)';
export const SEX_COLORS = { male: 'var(--men)', female: 'var(--women)' } as const;

/** Nine colours that people with colour blindness can tell apart; beyond nine they repeat. */
export const category = (index: number) => `var(--category-${(index % 9) + 1})`;

/** For lines that carry their names: six colours that are dark enough for text. */
export const lineColor = (index: number) =>
  [FAN, SECOND, SEX_COLORS.male, SEX_COLORS.female, category(8), MUTED][index % 6] ?? INK;

export const MARGINS = { marginTop: 12, marginRight: 18, marginBottom: 28, marginLeft: 50 };
export const MARGINS_WITH_LABEL = { ...MARGINS, marginBottom: 44 };

export const BAND_OPACITY = 0.17;
