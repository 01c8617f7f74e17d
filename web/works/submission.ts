// What happens between a press on the main button and the record's use. It loads at the first press.
import { createFormControl, type FieldErrors } from "react-hook-form";
import { catchUp } from "./catch-up";
import type { Editor } from "./editor";

function createSubmission(editor: Editor) {
  const { store } = editor;
  const form = createFormControl({
    // The Record is not mirrored into the form: the resolver gives the errors of the work on screen.
    async resolver() {
      await catchUp(editor);
      const errors = store.get().findings.filter(({ severity }) => severity === "error");
      return {
        values: {},
        errors: Object.fromEntries(errors.map(({ rule }, at) => [at, { type: rule }])) as FieldErrors<never>,
      };
    },
  });
  let seen = 0;
  form.subscribe({
    formState: { errors: true },
    callback({ submitCount = 0, isSubmitSuccessful }) {
      if (submitCount <= seen) return;
      seen = submitCount;
      store.update({ reached: "all", refusals: isSubmitSuccessful ? 0 : submitCount });
    },
  });
  return form;
}

const submissions = new WeakMap<Editor, ReturnType<typeof createSubmission>>();

/** Shows every finding, and the summary if there are errors. Returns whether the record may go on. */
export async function submit(editor: Editor): Promise<boolean> {
  const form = submissions.get(editor) ?? createSubmission(editor);
  submissions.set(editor, form);
  let isValid = false;
  await form.handleSubmit(() => {
    isValid = true;
  })();
  return isValid;
}
