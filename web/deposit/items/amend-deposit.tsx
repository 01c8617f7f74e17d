import { useMutation } from "@tanstack/react-query";
import { useEffect } from "react";
import { carryOver } from "../../core/dspace/items/carry-over";
import { readStanding } from "../../core/dspace/items/standing";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { notify } from "../../ui/notices";
import { t } from "../../ui/words";
import { useEditor } from "../../works/context";
import type { Editor } from "../../works/editor";
import { newWork } from "../../works/work";
import { whileSignedIn } from "../session";
import { Failure, Waiting } from "../steps/step-parts";
import { readyToSave } from "./item-action";
import { contentsOf } from "./open-item";

async function openWithEdits(editor: Editor, client: DspaceClient, item: string) {
  const options = editor.options();
  const standing = await whileSignedIn(readStanding(client, item, options.today));
  const { record: edited, facts: own } = editor.store.get();
  const { record, facts } = contentsOf(editor, standing);
  const sent = own.deposit?.sent;
  const work = newWork(sent ? carryOver(standing, [sent, edited], options, facts.item?.site) : record, facts);
  if (sent) readyToSave.add(work);
  if (editor.open(work) && !sent) notify("items.editAgain");
}

/** Opens the item that the work in the form became, with what has been edited since, and shows what would change. */
export default function AmendDeposit({ client, item }: { client: DspaceClient; item: string }) {
  const editor = useEditor();
  const { mutate, error } = useMutation({ mutationFn: () => openWithEdits(editor, client, item) });
  useEffect(() => mutate(), [mutate]);
  return error ? <Failure error={error} retry={() => mutate()} /> : <Waiting>{t("items.opening")}</Waiting>;
}
