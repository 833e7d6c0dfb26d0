import { existsSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { dist } from "./files.ts";

export const executablePath = ["/usr/bin/chromium", chromium.executablePath()].find(existsSync);

/**
 * Serves the built site on loopback as a static host would, without cross-origin isolation. The function opens a
 * page, and fails the test if that logs an error, asks another host for anything, or sends anything.
 */
export function useSite() {
  let server: PreviewServer;
  let browser: Browser;
  beforeAll(async () => {
    const config = { configFile: false, appType: "mpa", build: { outDir: dist }, logLevel: "error" };
    server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    browser = await chromium.launch({ executablePath });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async (path) => {
    const [origin] = server.resolvedUrls.local;
    const context = await browser.newContext();
    const [faults, requests, workers] = [[], [], []];
    context.setDefaultTimeout(90_000);
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => {
      requests.push(request.url());
      const isOwn = request
        .url()
        .replace(/^blob:/, "")
        .startsWith(origin);
      if (!isOwn || request.method() !== "GET") faults.push(`${request.method()} ${request.url()}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    page.on("worker", (worker) => workers.push(worker));
    await page.goto(origin + path);
    const button = (name) => page.getByRole("button", { name, exact: true });
    return { page, button, requests, workers };
  };
}
