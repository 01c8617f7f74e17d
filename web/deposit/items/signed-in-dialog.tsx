import type { ComponentProps } from "react";
import { Dialog } from "../../ui/dialog";
import { SignedIn } from "../destination";
import "./items.css";

type Props = Omit<ComponentProps<typeof Dialog>, "children"> & ComponentProps<typeof SignedIn>;

export function SignedInDialog({ children, ...dialog }: Props) {
  return (
    <Dialog {...dialog}>
      <div className="stack deposit">
        <SignedIn>{children}</SignedIn>
      </div>
    </Dialog>
  );
}
