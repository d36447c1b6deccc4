import { belgium } from './builders/belgium.ts';
import { dutchProvinces, netherlands } from './builders/netherlands.ts';
import { swedenMarital } from './builders/sweden.ts';
import type { Recipe } from './recipe.ts';
import { UN_RECIPES } from './un/recipes.ts';

/** The packs that the data step makes unless it is given others. */
export const RECIPES: Recipe[] = [netherlands, dutchProvinces, swedenMarital, belgium, ...UN_RECIPES];
