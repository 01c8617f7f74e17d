// A library's own look. Each value is set through the CSSOM, which refuses one that is not of its kind.
import type { Theme } from "../core/config/config";

const OWN_FONT = "Radica own";

const MOST_RADIUS = 24;

let loadedFont: string | undefined;

export function applyTheme({ font, fontFile, radius, scheme }: Theme): void {
  const { style } = document.documentElement;
  if (fontFile && fontFile !== loadedFont)
    document.fonts.add(
      new FontFace(OWN_FONT, `url(${JSON.stringify(fontFile)})`, { weight: "100 900", display: "swap" }),
    );
  loadedFont = fontFile;
  const families = [fontFile && `"${OWN_FONT}"`, font && CSS.supports("font-family", `${font}, serif`) && font].filter(
    Boolean,
  );
  const corner = Math.min(radius ?? Number.NaN, MOST_RADIUS);
  const properties = {
    "--font": families.length > 0 && `${families}, system-ui, sans-serif`,
    "--radius": corner >= 0 && `${corner}px`,
    "--radius-large": corner >= 0 && `${corner * 1.5}px`,
    "color-scheme": scheme !== "auto" && scheme,
  };
  for (const [name, value] of Object.entries(properties)) style.setProperty(name, value || null);
}
