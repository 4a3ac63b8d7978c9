import { expect, type Page } from '@playwright/test';
import { plain } from './showcase-text';

/** What a visitor does with the showcase, in whichever language it is shown. */
export class Visitor {
  /** The paths of all requests so far. */
  readonly requests: string[] = [];

  constructor(private readonly page: Page) {
    page.on('request', (request) => this.requests.push(new URL(request.url()).pathname));
  }

  async open(url: string) {
    const response = await this.page.goto(url);
    await this.hydrated();
    return response!;
  }

  /** Angular takes `ngh` off each component that it has taken over. */
  async hydrated() {
    await this.page.locator('[ngh]').first().waitFor({ state: 'detached' });
  }

  async enter(section: string) {
    const link = section ? `nav a[href$="/${section}"]` : 'nav a:first-child';
    await this.page.locator(link).click();
  }

  async pick(language: string) {
    await this.page.locator('[popovertarget=languages]').click();
    await this.page.locator(`#languages [value="${language}"]`).click();
  }

  async seesHeading(text: string) {
    const heading = async () => plain(await this.page.locator('h1').textContent());
    await expect.poll(heading, { intervals: [20, 50, 100] }).toBe(text);
  }

  /** The built dictionaries that were requested, as `orders/de`, in alphabetical order. */
  dictionaries() {
    return this.requests.flatMap((path) => /^\/i18n\/(.+?)\./.exec(path)?.[1] ?? []).sort();
  }

  /** Keeps the answers to some requests back until `release` is called. */
  async holdBack(url: RegExp) {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const requested = this.page.waitForRequest(url);
    await this.page.route(url, (route) => released.then(() => route.continue()));
    return { requested, release };
  }
}
