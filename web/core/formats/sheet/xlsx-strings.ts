import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

const BLOCK_STRINGS = 512;
/** So much text is simply held. */
const PLAIN_LENGTH = 2e6;
const OPEN_BLOCKS = 4;
/** A block that is unpacked this often stays so, which bounds the time where cells are in no order. */
const MOST_UNPACKINGS = 3;

interface Block {
  strings?: string[];
  packed?: Uint8Array;
  unpackings: number;
}

/** A workbook's shared strings, which are most of its text. Those of a large one wait compressed for their rows. */
export function createStringTable() {
  const blocks: Block[] = [];
  const open: Block[] = [];
  let [last, length]: [string[], number] = [[], 0];
  return {
    add(text: string) {
      length += text.length;
      if (last.push(text) < BLOCK_STRINGS) return;
      const packed = length > PLAIN_LENGTH && deflateSync(strToU8(JSON.stringify(last)), { level: 1 }).slice();
      blocks.push(packed ? { packed, unpackings: 0 } : { strings: last, unpackings: 0 });
      last = [];
    },
    get(index: number): string | undefined {
      const block = blocks[Math.floor(index / BLOCK_STRINGS)];
      if (!block) return last[index - blocks.length * BLOCK_STRINGS];
      if (block.packed && !block.strings) {
        block.strings = JSON.parse(strFromU8(inflateSync(block.packed)));
        if (++block.unpackings < MOST_UNPACKINGS && open.push(block) > OPEN_BLOCKS) delete open.shift()?.strings;
      }
      return block.strings?.[index % BLOCK_STRINGS];
    },
  };
}
