export function heading(text: string): void {
  console.log(process.stdout.hasColors?.() ? `\n\x1b[1m${text}\x1b[0m` : `\n${text}`);
}

export function indented(text: string): void {
  console.log(text.replace(/^/gm, "  "));
}
