/** The dumps that the benchmark reads. They are the same in every run. */
import { closeSync, openSync, writeSync } from "node:fs";

const HEADER = `#FORMAT: BEACON
#PREFIX: https://d-nb.info/gnd/
#TARGET: https://example.org/people/{ID}
#NAME: Benchmark

`;

const NAMES = [
  "Schmidt, Anna",
  "Müller, Jörg",
  "Weber, Karl",
  "Becker, Marie",
  "Hoffmann, Luise",
  "Wagner, Otto",
  "Richter, Clara",
];

export function gndNumber(index: number): string {
  const digits = String(10_000_000 + index);
  const sum = [...digits].reduce((total, digit, place) => total + Number(digit) * (9 - place), 0);
  return digits + "0123456789X".charAt((11 - (sum % 11)) % 11);
}

/** The three usual forms in turn, an umlaut in every seventh name, and one line in a hundred a repeat. */
export function linkLine(index: number): string {
  if (index % 100 === 99) return linkLine(index - 50);
  const forms = [
    "",
    `|${NAMES[index % NAMES.length]}`,
    `|${NAMES[index % NAMES.length]}|p${index}`,
  ];
  return gndNumber(index) + forms[index % 3];
}

/** Every line has a wrong check digit. */
export function faultyLine(index: number): string {
  const number = gndNumber(index);
  return number.slice(0, -1) + (number.endsWith("1") ? "2" : "1");
}

export function distinctLinks(lines: number): number {
  return lines - Math.floor(lines / 100);
}

export function writeDump(path: string, lines: number, lineAt = linkLine): string {
  const file = openSync(path, "w");
  writeSync(file, HEADER);
  for (let start = 0; start < lines; start += 10_000) {
    const length = Math.min(10_000, lines - start);
    writeSync(file, Array.from({ length }, (_, offset) => `${lineAt(start + offset)}\n`).join(""));
  }
  closeSync(file);
  return path;
}
