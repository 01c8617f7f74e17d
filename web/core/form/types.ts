// An institution's lists of types, against COAR's.
import type { Option } from "../catalogue/own-form";
import { typeRank } from "../interpret/types";
import { lookUp } from "../record/text";
import { resourceTypes } from "../vocab/resource-types";
import type { Input } from "./inputs";
import { recognisedMeaning, terms } from "./terms";

const [OTHER, THESIS, ARTICLE] = ["c_1843", "c_46ec", "c_6501"];

const BROADER: Record<string, string> = { thesis: THESIS, article: ARTICLE, conference: "c_c94f" };

/** The option for that type, else for its OpenAIRE 3 term, else for its family. */
export function nearestType(listed: Option[], code: string): Option | undefined {
  const { legacy, family } = lookUp(resourceTypes, code) ?? {};
  if (!code) return undefined;
  // "Thesis" comes before "Capstone project", which is only a kind of one.
  const isNamed = (option: Option) =>
    +(recognisedMeaning(terms.type, { ...option, means: undefined }) === option.means);
  const options = listed.toSorted((a, b) => isNamed(b) - isNamed(a));
  const exact = options.find(({ means }) => means === code);
  const byLegacy = legacy && options.find(({ means }) => lookUp(resourceTypes, means)?.legacy === legacy);
  // OpenAIRE 3's terms are matched exactly, so that a list of them stores what the map would.
  const isLegacyList = options.every(({ value }) => value.startsWith("info:"));
  return (
    exact || byLegacy || (family && !isLegacyList ? options.find(({ means }) => means === BROADER[family]) : undefined)
  );
}

/** The type that these stored values make of a work: the most telling, and of equals the last, which is a subtype. */
export function typeStored(stored: [Input, string][]): string {
  const ranked = stored.map(([{ list }, value]) => {
    const code = list?.storing(value)?.means ?? terms.type.recognise(value) ?? OTHER;
    return { code, rank: typeRank(code, value) };
  });
  return ranked.sort((a, b) => a.rank - b.rank).at(-1)?.code ?? "";
}
