import type { ComponentProps } from "react";
import { Icon, type IconName } from "./icon";

interface Props extends ComponentProps<"button"> {
  look?: "primary" | "quiet" | "link" | "chip";
  icon?: IconName;
}

export function Button({ look, icon, className = "", children, ...rest }: Props) {
  return (
    <button type="button" className={`button ${look ?? ""} ${className}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: Props & { icon: IconName; label: string }) {
  return <Button className="icon-only" aria-label={label} title={label} {...rest} />;
}

interface FileButtonProps extends Pick<Props, "look" | "icon" | "children"> {
  multiple?: boolean;
  /** Takes a folder. */
  webkitdirectory?: "";
  onFiles: (files: File[]) => void;
}

/** A real file input that looks like a button. */
export function FileButton({ look, icon, onFiles, children, ...rest }: FileButtonProps) {
  return (
    <label className={`button ${look ?? ""}`}>
      {icon && <Icon name={icon} />}
      {children}
      <input
        type="file"
        className="visually-hidden"
        {...rest}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // So that choosing the same file again counts as a change.
          target.value = "";
        }}
      />
    </label>
  );
}
