import type { ComponentType } from "react";
import type { TopicName } from "../core/dspace/changes/topics";
import { type CorrectedItem, useCorrected } from "./use-corrected";
import type { Entry } from "./use-revised";
import type { Terms } from "./worker/jobs";

/** `items` are the pending corrections, released embargoes among them; `fixes` are the topics that the person chose. */
export type ApplyControl = ComponentType<{ items: CorrectedItem[]; fixes: TopicName[] }>;

export function ApplyDirectly(props: { Apply: ApplyControl; entries: Entry[]; terms: Terms; fixes: TopicName[] }) {
  const items = useCorrected(props.entries, props.terms);
  return items?.length ? <props.Apply items={items} fixes={props.fixes} /> : null;
}
