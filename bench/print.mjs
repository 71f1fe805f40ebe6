// Markdown tables, and ratios beside their targets.

export function printTable(title, header, rows) {
  const cell = (value) => (typeof value === "number" ? value.toFixed(1) : value);
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

export const times = (ratio) => `${ratio.toFixed(2)}x`;

export const atLeast = (ratio, target) => `at least ${target}x${ratio >= target ? "" : " MISSED"}`;

export const atMost = (ratio, target) => `at most ${target}x${ratio <= target ? "" : " MISSED"}`;
