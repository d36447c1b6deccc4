import type { PossibleMoves } from '../../../wasm/multistate-types.ts';

/**
 * The moves that one event can bring about, between the positions that Hearthcast knows. A merged position
 * can do what any of its parts can, and one that is not named here can be entered and left freely.
 */
export const POSSIBLE_MOVES: PossibleMoves[] = [
  { from: 'CHLD', to: ['SIN0', 'COH0', 'MAR0', 'COH', 'MAR', 'SIN+', 'OTHR', 'INST'] },
  { from: 'SIN0', to: ['CHLD', 'COH0', 'COH+', 'MAR0', 'MAR+', 'COH', 'MAR', 'SIN+', 'OTHR', 'INST'] },
  { from: 'COH0', to: ['CHLD', 'SIN0', 'COH+', 'MAR0', 'OTHR', 'INST'] },
  { from: 'COH+', to: ['SIN0', 'COH0', 'MAR+', 'SIN+', 'OTHR', 'INST'] },
  { from: 'COH', to: ['CHLD', 'SIN0', 'MAR', 'SIN+', 'OTHR', 'INST'] },
  { from: 'MAR0', to: ['SIN0', 'MAR+', 'OTHR', 'INST'] },
  { from: 'MAR+', to: ['SIN0', 'MAR0', 'SIN+', 'OTHR', 'INST'] },
  { from: 'MAR', to: ['SIN0', 'SIN+', 'OTHR', 'INST'] },
  { from: 'SIN+', to: ['SIN0', 'COH+', 'MAR+', 'COH', 'MAR', 'OTHR', 'INST'] },
  { from: 'OTHR', to: ['CHLD', 'SIN0', 'COH0', 'COH+', 'MAR0', 'MAR+', 'COH', 'MAR', 'SIN+', 'INST'] },
  { from: 'INST', to: ['CHLD', 'SIN0', 'COH0', 'MAR0', 'COH', 'MAR', 'OTHR'] },
  { from: 'never_married', to: ['married'] },
  { from: 'married', to: ['divorced', 'widowed'] },
  { from: 'divorced', to: ['married'] },
  { from: 'widowed', to: ['married'] },
];
