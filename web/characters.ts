/** Text that was not UTF-8: how it was read, and whether that is right. Only the user can tell. */
import { t, translatable } from "../server/src/basics/language";
import { quote } from "../server/src/basics/wording";
import { dialog } from "./dialog";
import { button, element } from "./dom";

export interface Decoding {
  encoding: string;
  isGuessed: boolean;
  /** A few that depend on the encoding. */
  words: string[];
}

const ENCODINGS: Record<string, string> = {
  "windows-1252": translatable("Western European (Windows-1252)"),
  "windows-1250": translatable("Central European (Windows-1250)"),
  "windows-1251": translatable("Cyrillic (Windows-1251)"),
  macintosh: translatable("Older Macs (Mac Roman)"),
};

export function charactersView(
  decoding: Decoding,
  reopen: (encoding: string) => unknown,
): HTMLElement {
  return element(
    "article",
    { class: "card info characters" },
    ...describe(decoding),
    element(
      "details",
      {},
      element("summary", {}, t("Wrong characters? Read the file in another encoding")),
      ...Object.entries(ENCODINGS).map(([name, title]) =>
        button(t(title), () => reopen(name), "link"),
      ),
    ),
  );
}

export function confirmCharacters(decoding: Decoding): Promise<boolean> {
  const advice = t(
    "If they are wrong, cancel and choose another encoding under “Wrong characters?”.",
  );
  return dialog(
    t("Are these words spelled right?"),
    [...describe(decoding), element("p", {}, advice)],
    t("Yes, download"),
  );
}

function describe({ encoding, isGuessed, words }: Decoding): HTMLElement[] {
  const title = ENCODINGS[encoding];
  const name = title ? t(title) : encoding;
  const sentence = isGuessed
    ? t("The file that you opened is not UTF-8, so its encoding was guessed: {0}.", name)
    : t("The file that you opened was read in this encoding: {0}.", name);
  return [
    element("p", {}, sentence),
    element("p", {}, element("b", {}, t("That gives: {0}", words.map(quote).join(", ")))),
  ];
}
