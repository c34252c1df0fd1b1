import { zipSync } from "fflate";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { check, read } from "../../server/src";
import { unpacked } from "../../server/src/bytes/unpack";
import { folderWith } from "../support/cli";
import { collect, parseJsonLines, withLinks } from "../support/dumps";

const fixture = (name) => readFileSync(`test/bytes/packed/${name}`);
const zip = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
    ),
  );
const unpack = async (...chunks) => Buffer.concat(await collect(unpacked(chunks))).toString();

const DUMP = withLinks("a|Müller", "b");
const LONG = withLinks() + "a".repeat(3_000_000);
const PACKED = {
  gzip: [gzipSync(DUMP), gzipSync(LONG)],
  xz: [fixture("dump.xz"), fixture("long-line.xz")],
  bzip2: [fixture("dump.bz2"), fixture("long-line.bz2")],
  ZIP: [zip({ "README.txt": "Notes", "__MACOSX/._a": "x", "d/a.txt": DUMP }), zip({ a: LONG })],
};

describe("packed input", () => {
  for (const [name, [packed, long]] of Object.entries(PACKED)) {
    it(`${name} is read, even byte by byte`, async () => {
      assert.equal(await unpack(packed), DUMP);
      assert.equal(await unpack(...Array.from(packed, (byte) => Uint8Array.of(byte))), DUMP);
    });

    it(`${name} is refused wherever it is cut off`, async () => {
      for (let length = 64; length < packed.length; length++)
        await assert.rejects(unpack(packed.subarray(0, length)), /damaged, cut off/, `${length}`);
    });

    it(`${name} never gives other text for a damaged byte`, async () => {
      for (let offset = 10; offset < packed.length; offset++) {
        const damaged = Buffer.from(packed);
        damaged[offset] ^= 0x10;
        assert.equal(await unpack(damaged).catch(() => DUMP), DUMP, `${offset}`);
      }
    });

    it(`${name} is under the limits once it is unpacked`, async () =>
      assert.deepEqual(
        (await collect(check(long))).map(({ code }) => code),
        ["limit-exceeded"],
      ));

    it(`${name} is read while another is still open`, async () => {
      const open = unpacked([long]);
      const { value: first } = await open.next();
      assert.equal((await collect((await read(packed)).links)).length, 2);
      assert.equal(Buffer.concat([first, ...(await collect(open))]).toString(), LONG);
    });
  }

  it("streams that follow each other are all read, or refused", async () => {
    const twice = (name) => unpack(PACKED[name][0], PACKED[name][0]);
    assert.deepEqual([await twice("gzip"), await twice("bzip2")], [DUMP + DUMP, DUMP + DUMP]);
    await assert.rejects(twice("xz"), /unpack it with another program/);
  });

  it("what is packed within an archive is unpacked too", () => {
    const folder = folderWith({
      "d.zip/a.zip": zip({ "a.txt.gz": PACKED.gzip[0], "b.zip": PACKED.ZIP[0] }),
    });
    assert.equal(folder.run("check d.zip").stdout, "No problems in 2 files with 4 links.\n");
  });

  it("an archive stands for its dumps, each of which has a path", () => {
    const folder = folderWith({
      "d/all.zip": zip({
        "a.txt": withLinks("a", "a"),
        "notes.txt": "Notes",
        "x/b.bf": withLinks("b", "b"),
      }),
      "d/c.txt.xz": PACKED.xz[0],
    });
    assert.deepEqual(
      parseJsonLines(folder.run("check --format jsonl d").stdout).map(({ file }) => file),
      ["d/all.zip/a.txt", "d/all.zip/x/b.bf"],
    );
    assert.match(folder.run("check d").stdout, /in 3 files with 4 links/);
    assert.match(folder.run("convert d/all.zip/x/b.bf --to jsonl").stdout, /example\.org\/b/);
    assert.match(folder.run("convert d/all.zip -o out.nt").stderr, /holds several files/);
    assert.match(folder.run("check --fix d/all.zip").stderr, /packed file cannot be changed/);
    assert.deepEqual(folder.list(), ["d"]);
  });
});
