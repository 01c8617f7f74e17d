// What to write in place of a name or a title that `rules/style.ts` has pointed out. Its lists of names load on demand.
import { sentenceCase, spellingsIn } from "../record/letter-case";
import { type AgentPath, getAt } from "../record/paths";
import { invertNames } from "../record/person-names";
import type { MetadataRecord } from "../record/record";
import type { Finding } from "../rules/finding";
import { setValue } from "./couplings";
import type { Fix } from "./fixes";

export function restyle({ rule, path }: Finding, record: MetadataRecord): Fix | undefined {
  const at = path as AgentPath;
  if (rule === "name-organisation") return { key: "organisation", edit: setValue(`${at}.nameType`, "Organizational") };
  const was = getAt(record, `${at}.value`) ?? "";
  // The abstract shows which words are names, and the accents that capitals lack.
  const spellings = () => spellingsIn(record.descriptions.map(({ value }) => value));
  // A full stop after a whole word ends the title, and after a short one may be an abbreviation's.
  const [value] =
    rule === "title-capitals"
      ? [sentenceCase(was.trim(), spellings()).replace(/(?<=\p{L}{4})\.$/u, "")]
      : invertNames([was]);
  return value && value !== was
    ? { key: "restyle", values: { value }, edit: setValue(`${at}.value`, value) }
    : undefined;
}
