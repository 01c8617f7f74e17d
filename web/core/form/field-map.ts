// A configuration and its form, for all that has no first screen to keep light.
import { createFieldMap, type FieldMap } from "../catalogue/field-map";
import type { Config } from "../config/config";
import { parseConfig } from "../config/parse";
import { type Choice, formFieldMap } from "./form";
import { withCheckedForm } from "./parse";
import { fits, isPattern } from "./patterns";

export const parseWholeConfig = (source: string, languages: string[]) =>
  withCheckedForm(parseConfig(source, languages), isPattern);

export const fieldMapOf = (config: Config, choice: Choice = {}): FieldMap =>
  config.form ? formFieldMap(config, choice, fits) : createFieldMap(choice.fieldMap ?? config.fieldMap, config.fields);
