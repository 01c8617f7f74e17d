// The fields that the chosen collection requires and the form lacks, under DSpace's own labels and lists.
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type Ref, useState } from "react";
import { answer, answerTo, contradictsAccess, listEntries } from "../../core/dspace/rest/answers";
import type { DspaceClient } from "../../core/dspace/rest/client";
import type { FormInput } from "../../core/dspace/rest/discover";
import { plainText } from "../../core/lookup/plain-text";
import { typedDate } from "../../core/record/date-spellings";
import { Combobox } from "../../ui/combobox";
import { DateInput } from "../../ui/date-input";
import { type ControlProps, Field } from "../../ui/field";
import { Message } from "../../ui/message";
import { Select } from "../../ui/select";
import { useWords } from "../../ui/words";
import { useEditor, useRecord } from "../../works/context";
import { useSession, whileSignedIn } from "../session";
import { Failure } from "./step-parts";

interface AnswerProps extends ControlProps {
  client: DspaceClient;
  input: FormInput;
  value: string;
  onChange: (value: string) => void;
}

function Listed({ client, input, onChange, ...control }: AnswerProps) {
  const { t } = useWords();
  const record = useRecord();
  const isWhole = input.kind === "dropdown" || input.kind === "list";
  const [name, filter] = [input.vocabulary ?? "", isWhole ? "" : control.value.trim()];
  const entries = useQuery({
    queryKey: ["dspace", client.api, "vocabulary", name, filter],
    queryFn: () => whileSignedIn(listEntries(client, name, filter)),
    enabled: isWhole || filter.length > 1,
    placeholderData: keepPreviousData,
  });
  const options = (entries.data ?? []).filter(({ value, label }) => !contradictsAccess(record, value, label));
  // Several labels may store one value.
  const choices = [...new Map(options.toReversed().map((option) => [option.value, option])).values()].reverse();
  if (!isWhole) return <Combobox {...control} free options={choices} onChange={onChange} />;
  return (
    <>
      <Select
        {...control}
        choices={choices}
        blank={t(entries.isPending ? "ui.loading" : "form.choose")}
        onChange={onChange}
      />
      <Failure error={entries.error} retry={() => entries.refetch()} />
    </>
  );
}

function Answer(props: AnswerProps) {
  const { language } = useWords();
  const { client: _, input, onChange, ...control } = props;
  if (input.vocabulary) return <Listed {...props} />;
  if (input.kind === "date")
    return <DateInput {...control} understand={(text) => typedDate(text, language)} onChange={onChange} />;
  const Box = input.kind === "textarea" ? "textarea" : "input";
  return <Box {...control} autoComplete="off" onChange={({ target }) => onChange(target.value)} />;
}

function Question({ client, input, fault }: Pick<AnswerProps, "client" | "input"> & { fault?: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const given = answerTo(useRecord(), input);
  const [picked, pick] = useState(input.fields[0] ?? "");
  const { field = picked, value = "" } = given ?? {};
  const set = (to: string, text: string) => editor.apply(answer(input, to, text), `answer ${input.fields}`);
  const label = plainText(input.label) || field;
  return (
    <div className="row-fields">
      <Field
        label={label}
        required
        hint={plainText(input.hint ?? "")}
        messages={fault ? [{ tone: "error", text: fault }] : []}
        className="main"
      >
        {(control) => (
          <Answer {...control} client={client} input={input} value={value} onChange={(text) => set(field, text)} />
        )}
      </Field>
      {input.fields.length > 1 && (
        <Field label={t("form.kind")}>
          {(control) => (
            <Select
              {...control}
              value={field}
              choices={input.fields.map((one, at) => ({ value: one, label: input.qualifiers?.[at] ?? one }))}
              onChange={(to) => {
                pick(to);
                set(to, value);
              }}
            />
          )}
        </Field>
      )}
    </div>
  );
}

interface Props {
  ref: Ref<HTMLElement>;
  client: DspaceClient;
  asked: FormInput[];
  /** What is wrong with an input's answer, once that is to be shown. */
  faultOf: (input: FormInput) => string | undefined;
}

export function Questions({ ref, client, asked, faultOf }: Props) {
  const { t } = useWords();
  if (asked.length === 0) return null;
  return (
    <section ref={ref} className="stack">
      <h4 className="label">{t("deposit.questions.title")}</h4>
      {asked.map((input) => (
        <Question key={`${input.section} ${input.fields}`} client={client} input={input} fault={faultOf(input)} />
      ))}
    </section>
  );
}

/** The configuration may have another form for the chosen collection than the one that was filled in. */
export function OtherForm() {
  const { t } = useWords();
  const { config, collection: asked, framed } = useEditor().settings;
  const { collection } = useSession();
  const formOf = (...ids: (string | null | undefined)[]) =>
    config.form?.collections?.find((own) => own.ids.some((id) => ids.includes(id)));
  const own = formOf(collection?.uuid, collection?.handle);
  if (framed || !collection || own === formOf(asked)) return null;
  const address = new URLSearchParams(location.search);
  address.set(
    "collection",
    own?.ids.find((id) => [collection.uuid, collection.handle].includes(id)) ?? collection.uuid,
  );
  return (
    <Message tone="warning" boxed>
      {t("deposit.questions.otherForm")} <a href={`?${address}`}>{t("deposit.questions.openForm")}</a>
    </Message>
  );
}
