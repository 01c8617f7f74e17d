import { packages } from "../core/formats/registry";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { onDemand, Pending, usePart } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { useCollectionField } from "./downloads/collection-field";
import { DocumentOffers } from "./downloads/document-offers";
import { PackageOffer } from "./downloads/package-offer";
import { Risks } from "./risks";
import "./downloads.css";

const CorrectionOffer = onDemand("correction", () => import("./downloads/correction-offer"));

interface Props {
  onClose: () => void;
  /** Goes on to a direct deposit, where one is on offer; in the stand-alone page, at an address that the user types. */
  onDeposit?: () => void;
}

function Packages({ onClose }: Props) {
  const { t } = useWords();
  const packers = usePart("packers", () => Promise.all([packages.saf.load(), packages.csv.load()]));
  const isForStaff = !useEditor().settings.view;
  const { exported } = useEditor().store.get().facts;
  const { field, askCollection } = useCollectionField();
  if (!packers.data) return <Pending query={packers} />;
  const [saf, csv] = packers.data;
  const zip = <PackageOffer name="saf" packer={saf} askCollection={askCollection} onStale={onClose} />;
  if (!isForStaff) return zip;
  const sheet = <PackageOffer name="csv" packer={csv} askCollection={askCollection} onStale={onClose} />;
  return (
    <>
      {field}
      {zip}
      <details className="other-downloads">
        <summary>{t("packages.others")}</summary>
        <div className="stack">
          {exported ? <CorrectionOffer {...exported}>{sheet}</CorrectionOffer> : sheet}
          <DocumentOffers />
        </div>
      </details>
    </>
  );
}

/** Opens once the record has no errors. */
export default function DownloadsDialog({ onClose, onDeposit }: Props) {
  const { t } = useWords();
  // A RAiD's access block is no item for DSpace.
  const isItem = useEditor().settings.profile !== "raid";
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
      <Risks />
      {isItem ? <Packages onClose={onClose} /> : <DocumentOffers />}
    </Dialog>
  );
}
