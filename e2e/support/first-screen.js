import { gzipSync } from "node:zlib";

/** The target is 150 kB with no configuration. This leaves room for one. */
export const FIRST_SCREEN_BUDGET = 152_000;

/** Every file that the page fetches before the user does anything, with its gzipped size. */
export async function firstScreen(page, url) {
  const addresses = new Set();
  page.on("request", (request) => addresses.add(request.url()));
  await page.goto(url, { waitUntil: "networkidle" });
  await page.getByRole("radiogroup").waitFor();
  const weigh = async (address) => ({
    name: new URL(address).pathname,
    bytes: gzipSync(await (await fetch(address)).arrayBuffer()).length,
  });
  const files = await Promise.all([...addresses].map(weigh));
  return { files, total: files.reduce((sum, file) => sum + file.bytes, 0) };
}
