/** The rows of the benchmark's table. */

export function row(measure: string, result: string, detail = ""): void {
  console.log(`| ${measure} | ${result} | ${detail} |`);
}

export function ratio(measure: string, a: number, b: number, unit: string): void {
  const figure = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)} ${unit}`;
  row(measure, `${(a / b).toFixed(1)}×`, `${figure(a)} against ${figure(b)}`);
}
