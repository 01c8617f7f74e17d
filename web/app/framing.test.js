import { expect, test } from "vitest";
import { readFraming } from "./framing";

const [OWN, LISTED, OTHER] = ["https://radica.example.edu", "https://example.edu", "https://example.org"];

test.each([
  // allowedOrigins, embed=, the real ancestors → outcome
  [undefined, OTHER, [], "deposits"],
  [undefined, OTHER, [OTHER], "shows"],
  [undefined, null, [OTHER], "shows"],
  [undefined, "*", [OTHER], "embed.badOrigin"],
  [undefined, "null", ["null"], "embed.badOrigin"],
  [[LISTED], LISTED, [LISTED], "deposits"],
  [[LISTED], `${LISTED}/page?x`, [LISTED], "deposits"],
  [[LISTED], OWN, [OWN], "shows"],
  [[LISTED], LISTED, [OTHER], "embed.refused"],
  [[LISTED], OTHER, [LISTED], "embed.refused"],
  [[LISTED], LISTED, [LISTED, OTHER], "embed.refused"],
  [[LISTED], LISTED, ["null"], "embed.refused"],
  [[LISTED], `${LISTED}:8443`, [`${LISTED}:8443`], "embed.refused"],
  [[], null, [LISTED], "embed.refused"],
])("with allowedOrigins %j, embed=%s inside %j: %s", (allowedOrigins, embed, around, outcome) => {
  const { refusal, mayDeposit } = readFraming(embed, { allowedOrigins }, around, OWN);
  expect(refusal?.key ?? (mayDeposit ? "deposits" : "shows")).toBe(outcome);
});

test("outside a frame, `embed=` names no host", () => expect(readFraming(OTHER, {}, [], OWN).host).toBeUndefined());
