import { type Browser, chromium } from "playwright-core";

/** Starts the Chromium that `toolchain("chromium", ...)` found. Playwright turns off its background networking. */
export function launchBrowser(executablePath: string): Promise<Browser> {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
