import type { ComponentType, ReactNode } from "react";
import type { Edit } from "../core/edits/edit";
import type { Line } from "../core/formats/output";
import type { MetadataRecord } from "../core/record/record";
import type { Finding } from "../core/rules/finding";

/** What an institution's own form changes in the page. `form/own/` makes it, only where there is one. */
export interface OwnPage {
  /** Stands in for its children, which are Radica's own cards. */
  Cards: ComponentType<{ children: ReactNode }>;
  /** Adds to an edit what follows from it in this form. */
  settle: (edit: Edit) => Edit;
  /** Points findings at this form's boxes, in its order. */
  arrange: (findings: Finding[], record: MetadataRecord) => Finding[];
  /** The institution's label for a path; empty where Radica's stands. */
  labelAt: (record: MetadataRecord, path: string) => string;
  /** Notes which lines hold private values. */
  mark: (lines: Line[], record: MetadataRecord) => Line[];
}
