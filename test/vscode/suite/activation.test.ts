import { extensions } from "vscode";
import { name, publisher } from "../../../package.json";
import { HEADER } from "../samples";
import { open, type } from "./editor";
import { equal, eventually } from "./expect";

const extension = () => extensions.getExtension(`${publisher}.${name}`);

describe("activation", () => {
  it("starts no server for other plain text or other XML", async () => {
    const notes = await open("notes.txt", "# Shopping\n\nmilk|eggs\n");
    await eventually(() => equal(extension().isActive, true));
    await type("bread\n");
    await open("lights.xml", "<lights><beacon/></lights>\n");
    equal(notes.languageId, "plaintext");
    equal(extension().exports.isServerStarted(), false);
  });

  it("starts the server for the first dump", async () => {
    await open("links.txt", HEADER);
    await eventually(() => equal(extension().exports.isServerStarted(), true));
  });
});
