import { notify } from "../ui/notices";
import type { Editor } from "./editor";

/** See `submission.ts`, which the first screen does without. */
export const submit = (editor: Editor): Promise<boolean> =>
  import("./submission").then(
    (module) => module.submit(editor),
    () => {
      notify("ui.loadFailed");
      return false;
    },
  );
