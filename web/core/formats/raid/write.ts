import { languageCode } from "../../record/languages";
import { clean } from "../../record/text";
import { checkRecord } from "../../rules/profiles";
import { accessRights } from "../../vocab/access-rights";
import { jsonLines } from "../json/write";
import type { Writer } from "../output";

/** RAiD's identifiers are not COAR's purl.org ones: the host and the last slash are part of them. */
const ACCESS_SCHEMA = "https://vocabularies.coar-repositories.org/access_rights/";
const LANGUAGE_SCHEMA = "https://www.iso.org/standard/74575.html";

const PATHS: Record<string, string> = {
  type: "access.right",
  embargoExpiry: "access.embargo.end",
  statement: "access.note",
};

export const write: Writer = (record, { today }) => {
  const { right, embargo, note } = record.access;
  const refusal = checkRecord(record, "raid", { today }).filter(({ severity }) => severity === "error");
  if (!right || refusal.length > 0) return { lines: [], carried: () => [], mapped: [], refusal };

  const [text, language] = [clean(note.value), languageCode(note.lang ?? "")];
  const access = {
    type: { id: `${ACCESS_SCHEMA}${accessRights[right].code}/`, schemaUri: ACCESS_SCHEMA },
    embargoExpiry: right === "embargoed" ? clean(embargo.end) : undefined,
    // RAiD rejects a statement with no text, so there is none.
    statement: text ? { text, language: language && { id: language, schemaUri: LANGUAGE_SCHEMA } } : undefined,
  };
  const lines = jsonLines({ access }, (path) => PATHS[path.split(".")[1] ?? ""]);
  return { lines, carried: () => Object.values(PATHS), mapped: [] };
};
