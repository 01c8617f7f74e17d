import { Dialog } from "../ui/dialog";

interface Props {
  onClose: () => void;
  /** Goes on to a direct deposit, where one is on offer; in the stand-alone page, at an address that the user types. */
  onDeposit?: () => void;
}

/** Opens once the record has no errors. */
export default function DownloadsDialog({ onClose }: Props) {
  return (
    <Dialog title="Radica" onClose={onClose}>
      {null}
    </Dialog>
  );
}
