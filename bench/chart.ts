import { type Rounds, ratio } from "./measure.js";

const WIDTH = 720;
const LABELS = 170;
const LINE = 24;

/** A bar for each subject of each group, as a multiple of the group's floor. Each group has a scale of its own. */
export function chart(groups: Record<string, Rounds>): string {
  const parts: string[] = [];
  let y = 8;
  for (const [title, rounds] of Object.entries(groups)) {
    const bars = Object.keys(rounds)
      .map((name) => ({ name, value: ratio(rounds, name, "floor") }))
      .sort((a, b) => a.value - b.value);
    const scale = (WIDTH - LABELS - 70) / Math.max(...bars.map(({ value }) => value));
    y += LINE;
    parts.push(`<text x="16" y="${y}" font-weight="600">${title}</text>`);
    for (const { name, value } of bars) {
      y += LINE;
      const width = Math.round(value * scale);
      parts.push(
        `<text x="${LABELS - 10}" y="${y}" text-anchor="end">${name === "floor" ? "plain JSON" : name}</text>`,
        `<rect x="${LABELS}" y="${y - 14}" width="${width}" height="18" rx="2" fill="${name === "errwire" ? "#2563eb" : "#b6bdc9"}"/>`,
        `<text x="${LABELS + width + 8}" y="${y}">${value.toFixed(1)} ×</text>`,
      );
    }
    y += LINE / 2;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 8}" font-family="system-ui, sans-serif" font-size="14" fill="#1f2430">
<title>The time of a round trip, as a multiple of plain JSON's. Shorter is faster.</title>
<rect width="100%" height="100%" fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}
