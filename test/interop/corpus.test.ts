import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beacon, describeCorpus, linksOf, scratch } from "./dumps";

async function digestOf(dump) {
  const hash = createHash("sha256");
  for (const { source, target, relation, annotation } of await linksOf(dump)) {
    hash.update(`${source}\t${target}\t${relation}\t${annotation}\n`);
  }
  return hash.digest("hex").slice(0, 16);
}

async function fix(path) {
  // 1 means that errors remain, which no safe fix may mend.
  await beacon("check", "--fix", path).catch((error) => assert.equal(error.code, 1, error));
  return readFileSync(path);
}

describe("The links have the digest in the index", () => {
  describeCorpus((dumps) => {
    for (const dump of dumps) {
      it(`${dump.name}, also after check --fix, which is done in one run`, async () => {
        assert.equal(await digestOf(dump), dump.digest);

        const path = join(scratch, dump.name);
        writeFileSync(path, readFileSync(dump.path));
        const fixed = await fix(path);
        assert.equal(await digestOf({ path }), dump.digest, "--fix changed the links");
        assert.ok(fixed.equals(await fix(path)), "a second --fix changed the file");
      });
    }
  });
});
