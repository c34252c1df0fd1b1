import { checkMarks } from "./tokenize";

const FORMAT = "‹field #FORMAT›:‹value  BEACON›";

describe("grammar: the header", () => {
  it("tells known, old and unknown fields apart", () =>
    checkMarks(FORMAT, "‹old #VERSION›:‹value 0.1›", "‹unknown #X-NAME_2›:‹value  a|b›"));

  it("does not take a longer name for a known one", () =>
    checkMarks("‹unknown #NAMES›:", "‹unknown #TARGET-2›:", "‹field #TARGETSET›:"));

  it("marks placeholders in the fields that take a pattern", () =>
    checkMarks(
      "‹field #PREFIX›:‹value  http://example.org/›‹placeholder {+ID}›",
      "‹field #TARGET›:‹value  x:›‹placeholder {id}›‹value /{Other}/›‹placeholder {TARGET}›",
      "‹old #LINK›:‹value  x:›‹placeholder {ID}›",
      "‹field #MESSAGE›:‹value  {ID}›",
    ));

  it("starts after a byte order mark", () => checkMarks(`\uFEFF${FORMAT}`, "‹field #NAME›:"));

  it("starts after empty lines", () => checkMarks("\uFEFF", " ", FORMAT));

  it("starts after a stray title", () => checkMarks("‹ignored Our links›", "", FORMAT));

  it("starts after stray text that looks like a link", () =>
    checkMarks("‹source Links›", FORMAT, "‹field #NAME›:"));

  it("allows indentation, and a blank for the colon", () =>
    checkMarks(` \t${FORMAT}`, "‹field #NAME›\t‹value x›", "‹unknown #OURS› ‹value x›"));

  it("allows blanks before the colon", () => checkMarks("‹field #name› :‹value  x›"));

  it("takes any other # line for a comment", () =>
    checkMarks(FORMAT, "‹number-sign #ours: x›", "‹number-sign #name x›", "‹field #NAME›:"));

  it("goes on after an empty line", () =>
    checkMarks(FORMAT, "", "‹number-sign # x›", "‹unknown #OURS›:", "‹number-sign #x›"));

  it("goes on after a conflict marker", () =>
    checkMarks("‹ignored <<<<<<< HEAD›", FORMAT, "‹ignored =======›", "‹field #NAME›:"));

  it("ends at the first link", () =>
    checkMarks(FORMAT, "‹source a›", "", "‹ignored #TARGET: x›", "‹ignored #OURS: x›"));

  it("ends at #fragment after an empty line", () =>
    checkMarks(FORMAT, "", "‹source #fragment›", "‹ignored #NAME: x›"));

  it("may be missing", () => checkMarks("‹source a›|‹annotation b c›", "‹ignored #NAME: x›"));
});

describe("grammar: link lines", () => {
  const checkLinks = (...lines) => checkMarks(FORMAT, "", ...lines);

  it("tells source, annotation and target apart", () =>
    checkLinks(
      "‹source two words›",
      "‹source a›|‹annotation 🙂 b›",
      "‹source a›||‹target c›",
      " ‹source a ›|‹annotation  b ›|‹target  c›",
    ));

  it("takes a URL for the target only as the last of two tokens", () =>
    checkLinks("‹source a›|‹target https://x›", "‹source a›|‹annotation https://x›|"));

  it("reads the 2012 form where it plainly is one", () =>
    checkLinks(
      "‹source a›|‹annotation b›||‹target d›",
      "‹source a›|‹annotation b›|‹annotation c›|‹target http://d›",
    ));

  it("fades other text after the third bar", () =>
    checkLinks(
      "‹source a›|‹annotation b›|‹target c›‹ignored |d›",
      "‹source a›||‹target http://c›‹ignored |http://d›",
      "‹source a›||‹ignored |d|e›",
    ));

  it("fades a line without a source", () => checkLinks("‹ignored |b|c›"));

  it("skips comments and conflict markers", () =>
    checkLinks("‹source a›", "‹number-sign ## x›", "‹number-sign #›", "‹ignored >>>>>>> main›"));

  it("takes any other # line for a link", () =>
    checkLinks("‹source #OURS x›", "‹source #ours: x›", "‹source #name x›"));
});
