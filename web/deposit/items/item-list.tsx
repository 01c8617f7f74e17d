import { useMutation } from "@tanstack/react-query";
import type { Listed } from "../../core/dspace/items/find";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { shorten } from "../../core/rules/wording";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { Failure, Waiting } from "../steps/step-parts";
import { openItem } from "./open-item";

export interface Choosing {
  client: DspaceClient;
  onOpened: () => void;
}

export function useOpening({ client, onOpened }: Choosing, toReview = false) {
  const editor = useEditor();
  // Not `onSuccess`: by then the form holds another work, and whatever asked may be gone.
  return useMutation({
    mutationFn: (reference: string) => openItem(editor, client, reference, toReview).then(onOpened),
  });
}

export function OpeningStatus({ opening }: { opening: ReturnType<typeof useOpening> }) {
  const { t } = useWords();
  return opening.isPending ? <Waiting>{t("items.opening")}</Waiting> : <Failure error={opening.error} />;
}

interface Props extends Choosing {
  label: string;
  items: (Listed & { remark?: string })[];
  toReview?: boolean;
}

export function ItemList({ label, items, toReview, ...choosing }: Props) {
  const { t } = useWords();
  const opening = useOpening(choosing, toReview);
  return (
    <>
      <ul className="plain-list choice-list item-list" aria-label={label} hidden={items.length === 0}>
        {items.map(({ uuid, title, details, remark }) => (
          <li key={uuid}>
            <button type="button" className="choice" onClick={() => opening.isPending || opening.mutate(uuid)}>
              <span>{shorten(title) || t("items.untitled")}</span>
              <span className="hint">{details.join(" · ")}</span>
              {remark && <span className="hint item-remark">{shorten(remark)}</span>}
            </button>
          </li>
        ))}
      </ul>
      <OpeningStatus opening={opening} />
    </>
  );
}
