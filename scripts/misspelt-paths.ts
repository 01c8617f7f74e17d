// Never run. The type checker fails on any line here that it accepts, so paths cannot become plain strings unnoticed.
import { setValue } from "../web/core/edits/couplings";
import { removeRow } from "../web/core/edits/lists";
import { error } from "../web/core/rules/finding";
import { TextField } from "../web/works/fields";

// @ts-expect-error: in a control
TextField({ path: "thesis.grantr.value" });
// @ts-expect-error: a control for text, at a path that holds none
TextField({ path: "creators" });
// @ts-expect-error: in an edit
setValue("access.embargo.ends", "");
// @ts-expect-error: a value of another type
setValue("access.right", "opened");
// @ts-expect-error: a list
removeRow("creator", 0);
// @ts-expect-error: in a rule
error("rule", "files.0.acess.right");
