import type { MetadataRecord } from "../core/record/record";

export const sectionNames = ["essentials", "rights", "files", "description", "details"] as const;

export type SectionName = (typeof sectionNames)[number];

/** Every other part of the Record is in `details`. */
const SECTION_KEYS: Partial<Record<SectionName, (keyof MetadataRecord)[]>> = {
  essentials: ["resourceType", "productType", "titles", "creators", "issued"],
  rights: ["access", "license", "rightsStatements"],
  files: ["files"],
  description: ["languages", "publishers", "descriptions", "subjects", "identifier"],
};

export function sectionOf(path: string): SectionName {
  if (path === "access.route") return "files";
  const key = path.split(".")[0] as keyof MetadataRecord;
  return sectionNames.find((section) => SECTION_KEYS[section]?.includes(key)) ?? "details";
}

export const isRightsOnly = (sections: SectionName[]) => sections.join() === "rights";
