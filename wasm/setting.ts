/** A setting as core/settings/setting.h declares it, which explains each field. What is empty is left out. */
export interface Setting {
  /** The path of its object in a scenario; empty for the scenario itself. */
  group: string;
  key: string;
  type: 'boolean' | 'choice' | 'whole' | 'number';
  list?: true;
  default: SettingValue;
  label: string;
  help: string;
  unit?: string;
  low?: number;
  high?: number;
  step?: number;
  choices?: { word: string; text: string }[];
  /** Only a setting that may be null has this. */
  unset?: { word: string; text: string };
  flag?: string;
  panel: string;
  readBy?: string;
  before?: SettingValue;
  method?: true;
}

export type SettingValue = boolean | string | number | null | (string | number)[];
