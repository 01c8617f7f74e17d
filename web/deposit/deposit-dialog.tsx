import { Dialog } from "../ui/dialog";

/** Opens once the record has no errors. `useEditor().settings` has the configuration and says whether this is a frame. */
export default function DepositDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="DSpace" onClose={onClose}>
      {null}
    </Dialog>
  );
}
