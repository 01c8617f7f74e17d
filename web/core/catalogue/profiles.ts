import { isWithin } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { lookUp } from "../record/text";
import { resourceTypes } from "../vocab/resource-types";
import { type Card, depositCards, type FieldRow, raidCard, type SectionName } from "./fields";

const underOpenaire = (row: FieldRow): FieldRow =>
  row.openaire === undefined ? row : { ...row, obligation: row.openaire ?? undefined };

/** Each profile's fields. Its rules are in `rules/profiles.ts`. */
export const profileCards = {
  redcol: depositCards,
  openaire: depositCards.map((card) => ({ ...card, rows: card.rows.map(underOpenaire) })),
  raid: [raidCard],
} satisfies Record<string, Card[]>;

export type Profile = keyof typeof profileCards;

export const profileNames = Object.keys(profileCards) as Profile[];

export const allRows = depositCards.flatMap(({ rows }) => rows);

/** The row that a Record path lies in. */
export const rowAt = (path: string) => allRows.find((row) => isWithin(path, row.path));

export const familyOf = ({ resourceType }: MetadataRecord) => lookUp(resourceTypes, resourceType)?.family;

const keyOf = (path: string) => path.split(".")[0];

const SECTIONS = new Map(depositCards.flatMap(({ rows, section }) => rows.map(({ path }) => [keyOf(path), section])));

export const sectionOf = (path: string): SectionName =>
  path === "access.route" ? "files" : (SECTIONS.get(keyOf(path)) ?? "details");

export const isRightsOnly = (sections: SectionName[]) => sections.join() === "rights";

/** An article, a chapter or a paper has another publisher, whose embargo runs from its issue date. */
export const isPublishedElsewhere = (record: MetadataRecord) => /article|conference/.test(familyOf(record) ?? "");
