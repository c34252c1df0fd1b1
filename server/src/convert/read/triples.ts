import { Parser, type Quad } from "n3";
import { t } from "../../basics/language";
import { MAX_LINE_LENGTH } from "../../basics/limits";
import { Refusal } from "../../basics/refusal";
import { printable } from "../../basics/wording";
import { Graph } from "./graph";

const MAX_GRAPH_SIZE = 4 * 1024 ** 3;

export function refuseLargeGraph(size = 0): void {
  if (size < MAX_GRAPH_SIZE) return;
  throw new Refusal(
    t(
      "A graph is held in memory, and this one reaches the limit of 4 GiB. Convert it in parts, and merge the results.",
    ),
    undefined,
    "limit-exceeded",
  );
}

/** All triples of a graph in Turtle, of which N-Triples is a part. */
export async function readTriples(batches: AsyncIterable<string[]>): Promise<Graph> {
  const graph = new Graph();
  const listeners: Partial<Record<string, (text?: string) => void>> = {};
  let line = 0;
  let pending = 0;
  let length = 0;
  let failure: Refusal | undefined;
  // n3 takes any object with `on` for a stream, and parses each chunk at once.
  const stream = {
    on: (event: string, listener: (text?: string) => void) => (listeners[event] = listener),
  };
  const callbacks = {
    onToken: (token: { line: number }) => (line = token.line - 1),
    onQuad(error: (Error & { context?: { line: number } }) | null, quad: Quad | null) {
      if (error) {
        const fault = printable(error.message.slice(0, 200)).replace(/(?: on line \d+)?\.$/, "");
        failure ??= new Refusal(
          t("This is not valid Turtle or N-Triples ({0}).", fault),
          (error.context?.line ?? line + 1) - 1,
        );
      } else if (quad) {
        const { subject, predicate, object } = quad;
        const isLiteral = object.termType === "Literal";
        graph.add({
          subject: subject.id,
          predicate: predicate.value,
          object: isLiteral ? object.value : object.id,
          isLiteral,
          line,
        });
        pending = 0;
      }
    },
  };
  new Parser({ format: "text/turtle" }).parse(stream as never, callbacks as never);
  for await (const lines of batches) {
    const text = lines.map((each) => `${each}\n`).join("");
    if (pending >= MAX_LINE_LENGTH)
      throw new Refusal(
        t("The text between two triples reaches the limit of 1 MiB."),
        line,
        "limit-exceeded",
      );
    pending += text.length;
    refuseLargeGraph((length += text.length));
    listeners.data?.(text);
    if (failure) throw failure;
  }
  listeners.end?.();
  if (failure) throw failure;
  return graph;
}
