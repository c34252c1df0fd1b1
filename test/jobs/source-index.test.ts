import assert from "node:assert/strict";
import { inputOf } from "../../server/src/bytes/input";
import { SourceIndex } from "../../server/src/jobs/source-index";
import { GND } from "../support/across";
import { times, withFields } from "../support/dumps";

const dump = (name, ...links) => withFields(`#PREFIX: ${GND}`, `#NAME: ${name}`, "", ...links);
const places = (index, id) => index.placesOf(GND + id).map(({ file, line }) => `${file}:${line}`);

/** An input that waits, before its content, until it is let go. */
function held(content) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  async function* open() {
    await released;
    yield content;
  }
  return { input: { name: "", isRepeatable: true, open }, release };
}

describe("the index of sources", () => {
  it("knows the places and labels of a source, however it is written", async () => {
    const index = new SourceIndex();
    await index.set(
      "b",
      inputOf(dump("B", "1", "2", "1|x") + dump("C", "1").replace("https", "http")),
    );
    await index.set(
      "a",
      inputOf('<beacon name="A">\n  <link source="http://d-nb.info/gnd/1"/></beacon>'),
    );
    assert.deepEqual(index.placesOf(`${GND}1`), [
      { file: "a", label: "A", line: 1, column: 16, length: 22 },
      { file: "b", label: "B", line: 4, column: 0, length: 1 },
      { file: "b", label: "B", line: 6, column: 0, length: 1 },
      { file: "b", label: "C", line: 11, column: 0, length: 1 },
    ]);
    assert.deepEqual(index.labelsOf(`${GND}1`, "a"), ["B", "C"]);
    assert.deepEqual(places(index, 3), []);
  });

  it("finds a source far down in a large dump", async () => {
    const index = new SourceIndex();
    await index.set("a", inputOf(dump("A", times(100_000, String).join("\n"))));
    assert.deepEqual([index.size, places(index, 99_999)], [100_000, ["a:100003"]]);
  });

  it("replaces and removes files, and answers meanwhile", async () => {
    const index = new SourceIndex();
    await index.set("a", inputOf(dump("A", "1", "2")));
    const { input, release } = held(dump("A", "2"));
    const replacing = index.set("a", input);
    assert.deepEqual(places(index, 2), ["a:5"]);
    release();
    await replacing;
    assert.deepEqual([places(index, 1), places(index, 2), index.size], [[], ["a:4"], 1]);
    index.delete("a");
    assert.deepEqual([places(index, 2), index.size], [[], 0]);
  });

  it("lets the later change of a file win", async () => {
    const index = new SourceIndex();
    const [a, b] = [held(dump("A", "1")), held(dump("B", "1"))];
    const slow = [index.set("a", a.input), index.set("b", b.input)];
    await index.set("a", inputOf(dump("A", "2")));
    index.delete("b");
    a.release();
    b.release();
    await Promise.all(slow);
    assert.deepEqual([places(index, 1), places(index, 2), index.size], [[], ["a:4"], 1]);
  });

  it("leaves out a file that passes the limit, or is no dump any more", async () => {
    const index = new SourceIndex(3);
    await index.set("a", inputOf(dump("A", "1", "2")));
    await index.set("a", inputOf(dump("A", "1", "2")));
    await assert.rejects(index.set("b", inputOf(dump("B", "1", "2"))), /limit of 3 links/);
    assert.deepEqual(places(index, 1), ["a:4"]);
    await assert.rejects(index.set("a", inputOf("<html>")), { code: "not-beacon" });
    assert.equal(index.size, 0);
  });
});
