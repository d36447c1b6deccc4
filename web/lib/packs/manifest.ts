import { belgium } from './builders/belgium.ts';
import { dutchProvinces, netherlands } from './builders/netherlands.ts';
import { swedenMarital } from './builders/sweden.ts';
import type { Recipe } from './recipe.ts';
import { COUNTRIES } from './un/countries.ts';
import { recipesOf } from './un/recipes.ts';
import { USUAL_COUNTRIES } from './un/sources.ts';

const REGISTERS = [netherlands, dutchProvinces, swedenMarital, belgium];

/** The packs that the data step makes unless it is given others. */
export const RECIPES: Recipe[] = [...REGISTERS, ...USUAL_COUNTRIES.flatMap(recipesOf)];

export const ALL_RECIPES: Recipe[] = [...REGISTERS, ...Object.keys(COUNTRIES).flatMap(recipesOf)];
