export const isColour = (text: string) => /^#(?:[\da-f]{3}){1,2}$/i.test(text);

export function applyAccent(colour: string | undefined): void {
  if (colour && isColour(colour)) document.documentElement.style.setProperty("--brand", colour);
}
