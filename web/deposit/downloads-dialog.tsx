import { useRef, useState } from "react";
import { collectionProblem } from "../core/formats/collection";
import { type PackageName, packages } from "../core/formats/registry";
import { type Problem, problemMessage } from "../core/rules/problem";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Pending, usePart } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { DocumentOffers } from "./downloads/document-offers";
import { PackageOffer } from "./downloads/package-offer";
import "./downloads.css";

interface Props {
  onClose: () => void;
  /** Goes on to a direct deposit, where one is on offer; in the stand-alone page, at an address that the user types. */
  onDeposit?: () => void;
}

/** People copy a collection's whole address, which ends in its handle or UUID. */
const collectionIn = (text: string) =>
  text.trim().replace(/^https?:\/\/(?:hdl\.handle\.net|.*?\/(?:handle|collections))\/([^?#]*?)\/?(?:[?#].*)?$/, "$1");

function Packages({ onClose }: Props) {
  const { t } = useWords();
  const packers = usePart("packers", () => Promise.all([packages.saf.load(), packages.csv.load()]));
  const isForStaff = !useEditor().settings.view;
  const input = useRef<HTMLInputElement>(null);
  const [refused, setRefused] = useState<Problem>();
  if (!packers.data) return <Pending query={packers} />;

  function askCollection(name: PackageName) {
    const collection = collectionIn(input.current?.value ?? "");
    const problem = collection ? collectionProblem(name, collection) : undefined;
    setRefused(problem);
    if (!problem) return collection || undefined;
    input.current?.focus();
    return null;
  }

  const [saf, csv] = packers.data;
  const zip = <PackageOffer name="saf" packer={saf} askCollection={askCollection} onStale={onClose} />;
  if (!isForStaff) return zip;
  return (
    <>
      <Field
        label={t("packages.collection.label")}
        hint={t("packages.collection.hint")}
        messages={refused ? [{ tone: "error", text: problemMessage(t, refused) }] : []}
      >
        {(control) => <input {...control} ref={input} spellCheck={false} onChange={() => setRefused(undefined)} />}
      </Field>
      {zip}
      <PackageOffer name="csv" packer={csv} askCollection={askCollection} onStale={onClose} />
    </>
  );
}

/** Opens once the record has no errors. */
export default function DownloadsDialog({ onClose, onDeposit }: Props) {
  const { t } = useWords();
  // A RAiD's access block is no item for DSpace.
  const { profile, view } = useEditor().settings;
  const isItem = profile !== "raid";
  return (
    <Dialog title={t("packages.title")} onClose={onClose}>
      {isItem && (
        <div className="downloads-lead">
          <p>{t("packages.lead")}</p>
          {onDeposit && (
            <Button look="link" icon="upload" onClick={onDeposit}>
              {t("packages.deposit")}
            </Button>
          )}
        </div>
      )}
      {isItem && <Packages onClose={onClose} />}
      {!view && <DocumentOffers />}
    </Dialog>
  );
}
