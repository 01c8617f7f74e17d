import type { Editor } from "../../editor/editor";
import { withoutHiddenEmbargoes } from "../../formats/json/write";
import { hasErrors } from "../../rules/finding";
import { publicFinding } from "../../rules/wording";
import { t } from "../../ui/words";
import type { Verdict } from "../messages";

export function verdict({ store }: Editor): Verdict {
  const { findings } = store.get();
  return { valid: !hasErrors(findings), findings: findings.map((finding) => publicFinding(t, finding)) };
}

/** The host page is an output like any other. */
export const publicRecord = ({ store }: Editor) => withoutHiddenEmbargoes(store.get().record);
