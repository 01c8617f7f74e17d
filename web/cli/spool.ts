import { privateFile } from "./files";

const BUFFERED = 1 << 16;

/** Lines that wait in a private temporary file, once there are more than a few. They can be read once. */
export function createSpool() {
  let held: Awaited<ReturnType<typeof privateFile>> | undefined;
  let buffer = "";
  return {
    async add(line: string) {
      buffer += `${line}\n`;
      if (buffer.length < BUFFERED) return;
      held ??= await privateFile();
      await held.append(buffer);
      buffer = "";
    },
    isEmpty: () => !held && !buffer,
    async *batches(): AsyncGenerator<string[]> {
      try {
        // Not readline, which also breaks at the Unicode separators that JSON leaves unescaped.
        let rest = "";
        for await (const text of held?.file.createReadStream({ start: 0, encoding: "utf8", autoClose: false }) ?? []) {
          const lines = (rest + text).split("\n");
          rest = lines.pop() ?? "";
          yield lines;
        }
        yield buffer.split("\n").slice(0, -1);
      } finally {
        await held?.file.close();
      }
    },
  };
}

/** Parks lines until the last has come, then gives them back. */
export async function* holdOnDisk(lines: AsyncIterable<string>): AsyncGenerator<string> {
  const spool = createSpool();
  for await (const line of lines) await spool.add(line);
  for await (const batch of spool.batches()) yield* batch;
}
