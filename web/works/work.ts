import type { Basis } from "../core/dspace/items/plan-files";
import type { Item } from "../core/dspace/migration/cells";
import type { AttemptState } from "../core/dspace/rest/attempt";
import type { Outcome } from "../core/dspace/rest/outcome";
import type { Notice } from "../core/formats/package-plan";
import type { Proposal, Readings } from "../core/formats/pdf/proposals";
import type { MetadataRecord } from "../core/record/record";
import type { Finding } from "../core/rules/finding";
import { randomId } from "./attachments";

/** What is known of a work besides its record. Undoing does not take these back. */
export interface Facts {
  /** What it came from; nothing if it was typed. `name` is a template's. */
  source?: { kind: "file" | "host" | "template" | "another" | "copy"; name?: string };
  /** What reading changed, where it came from a file. */
  notes?: Finding[];
  /** What the page around a frame will not get of it, or must do itself. */
  forHost?: Finding[];
  /** The ids of the files that have changed on disk since they were attached. */
  changedFiles?: string[];
  /** What an unfinished deposit has left in DSpace. */
  attempt?: AttemptState;
  /** What its PDFs say. */
  pdfs?: Readings;
  /** What a PDF put in its record, and the differences from one that were waved off. */
  proposals?: Proposal[];
  /** Its last deposit. `site` is where readers see that repository, and `sent` is the record that went in. */
  deposit?: Outcome & { site?: string; sent?: MetadataRecord };
  /** The item of a repository that it is. `mayEdit` is false in a review step that allows no corrections; `saved` follows a save. */
  item?: Basis & {
    site?: string;
    mayEdit?: boolean;
    saved?: Pick<Outcome, "item" | "handle" | "archived" | "exposed">;
  };
  /** The reason for returning that item, once its reviewer has begun to write it. */
  reason?: string;
  /** The item of an export that it was opened from, and its record as read. */
  exported?: { item: Item; before: MetadataRecord };
  /** Why its last turn in a run of deposits failed. */
  failure?: Notice;
  /** The fingerprint of its record when it last went into a package. */
  packed?: number;
  /** It came with others: when, and in which place. */
  pile?: { at: string; place: number };
}

export interface Contents {
  record: MetadataRecord;
  facts: Facts;
}

/** One work in hand. It stays the same object while its contents are replaced. */
export interface Work extends Contents {
  id: string;
  /** The record that it began with. */
  first: MetadataRecord;
  /** Its stored revision; empty until it has one. */
  revision: string;
  /** The revision of the latest write, which may or may not have reached the store. */
  attempted?: string;
  /** A record of the review, which keeps its corrections itself: it is never a draft. */
  isLent?: boolean;
  /** What is safely written. */
  stored?: Contents;
}

export const newWork = (record: MetadataRecord, facts: Facts = {}): Work => ({
  id: randomId(),
  revision: "",
  first: record,
  record,
  facts,
});
