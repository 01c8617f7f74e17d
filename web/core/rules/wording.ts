import { createInstance, type i18n, type Resource } from "i18next";
import { dateInWords } from "../record/dates";
import type { Finding, MessageValues, PublicFinding, Translate } from "./finding";

/** One set-up for the page and the command. Messages may write `{{end, day}}` for a date in words. */
export function createTranslator(language: string, resources: Resource): i18n {
  const translator = createInstance();
  // React escapes text, and a terminal wants none.
  translator.init({
    lng: language,
    fallbackLng: false,
    resources,
    initAsync: false,
    nsSeparator: false,
    interpolation: { escapeValue: false },
  });
  translator.services.formatter?.add("day", (value, lng) => dateInWords(String(value), lng ?? language));
  return translator;
}

/** The label of the nearest labelled field: `creators.2.identifiers.0` is `fields.creators.identifiers`. */
export function fieldLabel(t: Translate, path: string): string {
  const names = path.split(".").filter((part) => !/^\d+$/.test(part));
  const keys = names.map((_, cut) => `fields.${names.slice(0, names.length - cut).join(".")}.label`);
  return t(keys, { defaultValue: path });
}

const LONGEST_QUOTE = 160;

export const shorten = (text: string) =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, "")}…` : text;

/** Translates a message whose values come from users, and so may be long or look like a placeholder. */
export function quoting(t: Translate, key: string | string[], values: MessageValues = {}): string {
  const quoted = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === "string" ? shorten(value.replace(/\s+/g, " ")).replaceAll("{{", "{ {") : value,
  ]);
  return t(key, Object.fromEntries(quoted));
}

export function findingMessage(t: Translate, { rule, path, values }: Finding): string {
  // The page fetches these messages once it is in use, which a broken connection may prevent.
  return quoting(t, [`rules.${rule}`, "ui.unworded"], { field: path && fieldLabel(t, path), ...values });
}

export function publicFinding(t: Translate, finding: Finding): PublicFinding {
  return { rule: finding.rule, severity: finding.severity, path: finding.path, message: findingMessage(t, finding) };
}

/** What became of a value that a format cannot carry as it is. */
export function lossMessage(t: Translate, { kind, value, to }: { kind: string; value: string; to?: string }): string {
  return quoting(t, `losses.${to ? kind : "omitted"}`, { value, to });
}

/** A rule's heading in a list. Its message speaks of one record; this speaks of many. */
export const ruleTitle = (t: Translate, rule: string) => t(`review.rules.${rule}`, { defaultValue: rule });

/** A term's name; the term itself where it has none, as with ISBN. */
export const termLabel = (t: Translate, list: string, term: string) =>
  t([`vocab.${list}.${term}`, `lists.${list}.${term}`, `lists.identifierTypes.${term}`], { defaultValue: term });
