/** How many errors arrived whole, for each form, sender and receiver. */
export class Matrix {
  readonly #arrived = new Map<string, number>();

  constructor(
    readonly languages: readonly string[],
    readonly total: number,
  ) {}

  count(form: string, from: string, to: string): void {
    this.#arrived.set(`${form} ${from} ${to}`, this.arrived(form, from, to) + 1);
  }

  arrived(form: string, from: string, to: string): number {
    return this.#arrived.get(`${form} ${from} ${to}`) ?? 0;
  }

  /** A row for each sender, and a column for each receiver. */
  table(form: string, title: string): string {
    const cell = (from: string, to: string) => {
      const arrived = this.arrived(form, from, to);
      return `${arrived === this.total ? "ok" : "FAIL"} ${arrived}/${this.total}`;
    };
    const rows = [
      [title, ...this.languages.map((to) => `to ${to}`)],
      ...this.languages.map((from) => [`from ${from}`, ...this.languages.map((to) => cell(from, to))]),
    ];
    const width = Math.max(...rows.flat().map((text) => text.length)) + 3;
    const line = (row: string[]) => row.map((text) => text.padEnd(width)).join("");
    return rows.map((row) => line(row).trimEnd()).join("\n");
  }
}
