import { isColour } from "../core/config/config";

export function applyAccent(colour: string | undefined): void {
  if (colour && isColour(colour)) document.documentElement.style.setProperty("--brand", colour);
}
