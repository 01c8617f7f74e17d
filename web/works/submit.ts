import { notify } from "../ui/notices";
import { t } from "../ui/words";
import type { Editor } from "./editor";

/** See `submission.ts`, which the first screen does without. */
export const submit = (editor: Editor): Promise<boolean> =>
  import("./submission").then(
    (module) => module.submit(editor),
    () => {
      notify(t("ui.loadFailed"));
      return false;
    },
  );
