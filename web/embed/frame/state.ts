import { withoutHidden } from "../../core/formats/json/write";
import { hasErrors } from "../../core/rules/finding";
import { publicFinding } from "../../core/rules/wording";
import { t } from "../../ui/words";
import type { Editor } from "../../works/editor";
import type { Verdict } from "../messages";

export function verdict({ store }: Editor): Verdict {
  const { findings } = store.get();
  return { valid: !hasErrors(findings), findings: findings.map((finding) => publicFinding(t, finding)) };
}

/** The host page is an output like any other. */
export const publicRecord = ({ store }: Editor) => withoutHidden(store.get().record);
