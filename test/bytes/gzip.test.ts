import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { gunzipped, gzipped } from "../../server/src/bytes/gzip";
import { collect, times } from "../support/dumps";

describe("gzip", () => {
  const data = randomBytes(100 * 2 ** 16);
  const directions = {
    packing: { run: gzipped, input: data, undo: gunzipSync },
    unpacking: { run: gunzipped, input: gzipSync(data), undo: (bytes) => bytes },
  };
  for (const [name, { run, input, undo }] of Object.entries(directions)) {
    it(`reads no further ahead than it must in ${name}`, async () => {
      const chunks = times(101, (index) => input.subarray(index * 2 ** 16, (index + 1) * 2 ** 16));
      let read = 0;
      async function* counted() {
        for (const chunk of chunks) yield (read++, chunk);
      }
      const output = run(counted());
      const { value: first } = await output.next();
      await setTimeout(100);
      assert.ok(read < 5, `${read} chunks were read`);
      assert.ok(undo(Buffer.concat([first, ...(await collect(output))])).equals(data));
    });
  }
});
