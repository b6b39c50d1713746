import { text } from 'node:stream/consumers';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import type { Api } from '../support/api.ts';
import { useBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';

/** Gives a function that opens a page of the console, signed in by link with the key of `api`. */
export function useConsole(): (api: Api, path?: string, options?: BrowserContextOptions) => Promise<Page> {
  const open = useBrowser();
  return (api, path = '', options) => open(`${api.url}/admin/${path}#key=${api.key}`, options);
}

type Place = Page | Locator;

export const button = (place: Place, name: string) => place.getByRole('button', { name, exact: true });
export const link = (place: Place, name: string) => place.getByRole('link', { name, exact: true });
export const input = (place: Place, path: string) => place.locator(`[name="${path}"]`);
export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const dialog = (page: Page) => page.getByRole('dialog');
export const row = (page: Page, hasText: string) => page.getByRole('row').filter({ hasText });

/** Waits until the place holds this text. */
export function sees(place: Locator, words: string | RegExp): Promise<void> {
  return eventually(async () => expect((await place.allTextContents()).join('\n')).toMatch(words));
}

/** Waits until the order's page marks this state in the diagram. */
export const isAt = (page: Page, state: string) => sees(page.locator('[aria-current=step]'), new RegExp(`^${state}`));

/** What a screen reader says of an input after its name: its errors and its hint. */
export const notesOf = (field: Locator) =>
  field.evaluate((element) => document.getElementById(element.getAttribute('aria-describedby') ?? '')?.textContent);

export async function fill(place: Place, values: Record<string, string>): Promise<void> {
  for (const [path, value] of Object.entries(values)) await input(place, path).fill(value);
}

/** Presses an event's button on an order's page, fills its form, and sends it. */
export async function send(page: Page, event: string, to: string, values: Record<string, string> = {}): Promise<void> {
  await button(card(page, 'What can happen next').getByRole('listitem').filter({ hasText: to }), event).click();
  await fill(dialog(page), values);
  await button(page, `Move to ${to.toLowerCase()}`).click();
}

/** Takes one shipment of several to its next state. */
export async function advance(page: Page, shipment: number, to: string): Promise<void> {
  const its = card(page, `Shipment ${shipment}`);
  const step = its.getByRole('listitem').filter({ hasText: to, hasNotText: 'Blocked' });
  await step.getByRole('button', { name: /^Advance/ }).click();
  await button(page, `Move to ${to.toLowerCase()}`).click();
  await sees(its.locator('.card-head .badge'), to);
}

/** The input for a quantity of this good, in the open dialog. */
export const quantityOf = (page: Page, name: string) => dialog(page).getByRole('textbox', { name });

/** As a scanner does: it never waits for the page. */
export async function scan(page: Page, ...codes: string[]): Promise<void> {
  for (const code of codes) {
    await page.keyboard.type(code.slice(0, 1));
    await page.keyboard.insertText(code.slice(1));
    await page.keyboard.press('Enter');
  }
}

export async function download(page: Page, trigger: Locator): Promise<{ name: string; content: string }> {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return { name: file.suggestedFilename(), content: await text(await file.createReadStream()) };
}

/**
 * Reloads the page with a stand-in for the browser's PDF viewer, since Chromium's headless shell has none. Returns a
 * function that gives the media type of each file that the page has sent to print.
 */
export async function catchPrinting(page: Page): Promise<() => Promise<string[]>> {
  await page.addInitScript(`Object.defineProperty(navigator, 'pdfViewerEnabled', { value: true });
    const [types, addressOf] = [new Map(), URL.createObjectURL];
    URL.createObjectURL = (file) => {
      const address = addressOf(file);
      types.set(address, file.type);
      return address;
    };
    printed = [];
    document.addEventListener('DOMContentLoaded', () => (document.body.appendChild = function (node) {
      if (node.tagName !== 'IFRAME') return Node.prototype.appendChild.call(this, node);
      printed.push(types.get(node.src));
      return node;
    }));`);
  await page.reload();
  return () => page.evaluate('printed');
}
