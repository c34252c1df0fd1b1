import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
} from "vscode-languageserver/browser";
import { serve } from "./server";

const worker = self as unknown as Worker;

const [reader, writer] = [new BrowserMessageReader(worker), new BrowserMessageWriter(worker)];

serve((options) => createConnection(reader, writer, options), {
  pause: () => new Promise((resolve) => setTimeout(resolve)),
});
