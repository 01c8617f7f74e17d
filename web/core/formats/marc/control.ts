// The leader and field 008, whose meaning is in the position of each character.
import { dateOf } from "../../record/dates";
import { languageCode } from "../../record/languages";
import type { MetadataRecord } from "../../record/record";
import { lookUp } from "../../record/text";
import { bibliographicCodes, majorLanguages } from "../../vocab/languages";
import { resourceTypes } from "../../vocab/resource-types";
import type { XmlNode } from "../xml/build";

/** Leader/06 by DataCite's general type; anything else is language material. */
const RECORD_TYPES: Record<string, string> = {
  Audiovisual: "g",
  Sound: "i",
  Image: "k",
  Dataset: "m",
  Software: "m",
  InteractiveResource: "m",
  Workflow: "m",
};

/** MARC's own code, where the language is known to have one. */
export function marcLanguage(text: string): string | undefined {
  const code = languageCode(text) ?? "";
  if (code === "hbs" || !majorLanguages.includes(code)) return undefined;
  return Object.keys(bibliographicCodes).find((key) => bibliographicCodes[key] === code) ?? code;
}

/** 008/18-34. All say "online"; a bar is a position that is not coded. */
function materialDetails(recordType: string, isThesis: boolean, isSerial: boolean): string {
  if (recordType === "g" || recordType === "k") return "||| |     |o   ||";
  if (recordType === "m") return "    |o  | |      ";
  if (recordType === "i") return "|||||o|||||||| | ";
  return isSerial ? "|| ||o||||||   ||" : `|||||o${isThesis ? "m   " : "||||"}|||| ||`;
}

export function controlFields(record: MetadataRecord): XmlNode[] {
  const { general, family } = lookUp(resourceTypes, record.resourceType) ?? {};
  const recordType = lookUp(RECORD_TYPES, general) ?? "a";
  const isSerial = general === "Journal";
  const level = isSerial ? "s" : family !== "article" ? "m" : general === "BookChapter" ? "a" : "b";

  const issued = dateOf(record.issued.value);
  const deposit = record.otherFields.find(({ field }) => field === "dc.date.accessioned");
  // The day that the record was entered cannot be today, or the same record would give other bytes tomorrow.
  const entered = `${dateOf(deposit?.value ?? "") ?? issued ?? "2000"}-01-01`.replaceAll("-", "").slice(2, 8);
  const dates = !issued ? "nuuuuuuuu" : isSerial ? `u${issued.slice(0, 4)}uuuu` : `s${issued.slice(0, 4)}    `;
  const language = marcLanguage(record.languages[0]?.value ?? "") ?? "und";
  const details = materialDetails(recordType, family === "thesis", isSerial);
  return [
    { name: "leader", content: `00000n${recordType}${level} a22000003i 4500` },
    { name: "controlfield", attributes: { tag: "007" }, content: "cr |||||||||||" },
    { name: "controlfield", attributes: { tag: "008" }, content: `${entered}${dates}xx ${details}${language} d` },
  ];
}
