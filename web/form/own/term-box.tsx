// An institution's list of rights, licences, versions or products. What it shows follows the Record's own term.
import { chooseTerm } from "../../core/form/edits";
import type { Form } from "../../core/form/form";
import type { Input } from "../../core/form/inputs";
import { type Term, terms } from "../../core/form/terms";
import { say } from "../../core/form/words";
import { recogniseLicense } from "../../core/record/licenses";
import { fieldLabel } from "../../core/rules/wording";
import { Field } from "../../ui/field";
import { Select } from "../../ui/select";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState } from "../../works/context";
import { useAnchor, useMessages } from "../../works/use-field";
import { AccessCards } from "../access-cards";
import { licenseKey } from "../license-picker";
import { choicesIn } from "./list-control";

interface Props {
  form: Form;
  input: Input;
}

const isFirstOfTerm = ({ form, input }: Props) =>
  form.inputs.find(({ term, row }) => term === input.term && !row.reviewers) === input;

function TermSelect({
  form,
  input,
  among = input.options ?? [],
  label,
}: Props & { among?: Input["options"]; label?: string }) {
  const editor = useEditor();
  const { t, language } = useWords();
  const { row } = input;
  const term = input.term as Term;
  const meaning = useEditorState(({ record }) => term.of(record));
  const stored = useEditorState(({ record }) => form.view(record).implied(input)?.value);
  const messages = useMessages(term.path);
  const license = term === terms.license && recogniseLicense(meaning);
  const hints = [label ? "" : say(row.help, language), license && t(`${licenseKey(license)}.allows`)];
  const isAccess = term === terms.access;
  // A term that the list lacks is shown as it is, never as no choice.
  const value = stored ?? (isAccess ? "" : meaning);
  return (
    <Field
      label={label ?? (say(row.label, language) || fieldLabel(t, term.path))}
      required={row.required && !row.reviewers}
      hint={hints.filter(Boolean).join(" ")}
      messages={!isAccess && isFirstOfTerm({ form, input }) ? messages : []}
      {...useAnchor(term.path)}
    >
      {(control) => (
        <Select
          {...control}
          value={value}
          choices={choicesIn(among, language)}
          blank={isAccess && value ? undefined : t("form.choose")}
          onChange={(next) => editor.apply(chooseTerm(input, input.list?.storing(next)))}
        />
      )}
    </Field>
  );
}

function Access({ form, input }: Props) {
  const { t, language } = useWords();
  const chosen = useEditorState(({ record }) => record.access.right);
  const { options = [], row } = input;
  const meaning = (right: string) => options.filter(({ means }) => means === right);
  function about(right: string) {
    const names = choicesIn(meaning(right), language).map(({ label }) => label);
    const isNews = names.some((name) => name.toLowerCase() !== t(`vocab.access.${right}`).toLowerCase());
    return [isNews && `${names.join(" / ")}:`, t(`form.access.${right}`)].filter(Boolean).join(" ");
  }
  // Where DSpace insists on one of its options, another right could not be deposited. Closing a work stays possible.
  const isStrict = row.required && options.some(({ means }) => means !== "open");
  return (
    <div className="stack tight">
      <AccessCards about={about} isRefused={(right) => !!isStrict && meaning(right).length === 0} />
      {row.help && <p className="hint">{say(row.help, language)}</p>}
      {meaning(chosen).length > 1 && (
        <TermSelect form={form} input={input} among={meaning(chosen)} label={t("ownForm.whichAccess")} />
      )}
    </div>
  );
}

export const TermBox = (props: Props) =>
  props.input.term === terms.access && isFirstOfTerm(props) ? <Access {...props} /> : <TermSelect {...props} />;
