// TeX draws an accent and its letter as two glyphs, and its older fonts give ligatures as control characters.

const MARKS: Record<string, string> = { "´": "\u0301", "˜": "\u0303", "¨": "\u0308", "`": "\u0300", ˆ: "\u0302" };

/** By their place in TeX's T1 encoding. */
const T1: Record<number, string> = { 16: "“", 17: "”", 21: "–", 22: "—", 27: "ff", 28: "fi", 29: "fl", 30: "ffi" };

/** An accent over a wide letter looks like the start of a word. These are the words that do start so. */
const STARTS_ACCENTED =
  /^(?:a(?:lvar|ngel|vila|reas?\b|lgebra|mbito|cido|frica|rbol|tomo|gil)|e(?:l\b|s[t]?[aeo]s?\b|tic|tnic|xito|poca|dgar)|indice|o(?:ptic|ptim|rgano|xido|scar|rbita)|u(?:ltim|nic[oa]s?\b|til))/i;

export const mendGlyphs = (text: string) =>
  text
    .replace(/(?<=\p{L}) (?=[´˜¨]([aeiouın]\p{L}*))/giu, (space, rest: string, at: number) =>
      text[at + 1] === "´" && STARTS_ACCENTED.test(rest.replace("ı", "i")) ? space : "",
    )
    .replace(
      /´[aeiouı]|˜[nao]|¨[aeiouı]|[`ˆ][aeo]/giu,
      ([mark = "", letter = ""]) => letter.replace("ı", "i") + MARKS[mark],
    )
    .replace(/ı(?=\p{M})/gu, "i")
    .replace(/¸([c])/gi, "$1\u0327")
    .replace(/[\p{Cc}\p{Co}\p{Cf}]/gu, (sign) => T1[sign.charCodeAt(0)] ?? (sign === "\u00ad" ? "-" : " "))
    .replace(/\s+/g, " ")
    .normalize()
    .trim();
