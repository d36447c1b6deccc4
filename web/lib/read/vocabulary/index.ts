import { danish } from './danish.ts';
import { dutch } from './dutch.ts';
import { english } from './english.ts';
import { finnish } from './finnish.ts';
import { french } from './french.ts';
import { german } from './german.ts';
import { norwegian } from './norwegian.ts';
import { spanish } from './spanish.ts';
import { swedish } from './swedish.ts';

/** By language code. A word that two languages share is listed in one of them. */
export const LANGUAGES = {
  en: english,
  nl: dutch,
  de: german,
  fr: french,
  es: spanish,
  da: danish,
  no: norwegian,
  sv: swedish,
  fi: finnish,
};
