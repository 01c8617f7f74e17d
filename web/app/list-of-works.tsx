import { createPortal } from "react-dom";
import { FinishMany } from "../deposit/many/finish-many";
import { DraftsDialog } from "../drafts/drafts-dialog";
import { forgetAdded, PileDrop, useAdded } from "../open/pile-drop";
import { PileQuestion } from "../open/pile-question";
import { useStore } from "../ui/store";
import { useEditor } from "../works/context";
import { hasList, listing } from "../works/listing";

function close() {
  listing.update({ isOpen: false });
  forgetAdded();
}

export default function ListOfWorks() {
  const { given, otherwise } = useStore(listing, (state) => state);
  const added = useAdded();
  const forMany = hasList(useEditor()) && { adder: <PileDrop />, Finish: FinishMany };
  // Out of the header, whose styles are for its own buttons.
  return createPortal(
    otherwise ? (
      <PileQuestion files={given as File[]} otherwise={otherwise} />
    ) : (
      <DraftsDialog onClose={close} added={added} {...forMany} />
    ),
    document.body,
  );
}
