/** Drives the notebook as a user would, and fails any test in which the page logs an error or asks another host. */
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

export class NotebookPage {
  constructor(readonly page: Page) {}

  /** By its accessible name, such as "Measure w". */
  cell(name: string): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  field(name: string, within: Locator | Page = this.page): Locator {
    return within.getByLabel(name, { exact: true });
  }

  button(name: string, within: Locator | Page = this.page): Locator {
    return within.getByRole('button', { name, exact: true });
  }

  figure(name: string): Locator {
    return this.page.getByRole('figure', { name, exact: true });
  }

  /** The handle of the pole at `where`, as its name gives it. */
  pole(where: string): Locator {
    return this.page.getByRole('button', { name: new RegExp(`^Pole at ${where.replace(/[.+]/g, '\\$&')}(,|$)`) });
  }

  get verdict(): Locator {
    return this.page.locator('.verdict');
  }

  cellNames(): Promise<(string | null)[]> {
    return this.page.locator('.cell').evaluateAll((cells) => cells.map((cell) => cell.getAttribute('aria-label')));
  }

  /** Nothing is computing, and the plots have had their frames. */
  async idle(): Promise<void> {
    await expect(this.page.locator('.cell[aria-busy=true]')).toHaveCount(0);
    for (let frame = 0; frame < 6; frame++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  /** Every result is up to date. */
  async settled(): Promise<void> {
    await expect(this.page.locator('.cell[aria-busy=true], .figure [data-stale=true]')).toHaveCount(0);
  }

  async choose(menu: string, item: string | RegExp): Promise<void> {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  addCell(title: string): Promise<void> {
    return this.choose('Add a cell', new RegExp(`^${title}`));
  }

  async openLesson(title: string): Promise<void> {
    await this.button('Lessons').click();
    await this.page.getByRole('dialog').getByRole('button', { name: title }).click();
    await expect(this.field('Notebook title')).toHaveValue(title);
  }

  /** The titles under Notebooks, newest first. */
  async savedTitles(): Promise<string[]> {
    await this.button('Notebooks').click();
    const titles = this.page.locator('[role=menuitem][aria-current] > span');
    await expect(titles.first()).toBeVisible();
    const texts = await titles.allTextContents();
    await this.page.keyboard.press('Escape');
    return texts;
  }

  /** The text of a field of the Share sheet. */
  async shared(field = 'Link'): Promise<string> {
    await this.button('Share').click();
    const text = await this.field(field).inputValue();
    await this.page.keyboard.press('Escape');
    return text;
  }

  async dropFile(target: Locator, name: string, bytes: Uint8Array): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...bytes]] as const,
    );
    for (const type of ['dragover', 'drop']) await target.dispatchEvent(type, { dataTransfer });
  }

  /** The first curve of the convergence plot, as it is drawn. */
  drawnCurve(): Promise<string | null> {
    return this.figure('Relative error against n').locator('.scatterlayer .js-line').first().getAttribute('d');
  }

  async centreOf(element: Locator): Promise<{ x: number; y: number }> {
    await element.scrollIntoViewIfNeeded();
    const { x, y, width, height } = (await element.boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Drags by so many pixels, and leaves the button down. */
  async hold(handle: Locator, dx: number, dy: number): Promise<{ x: number; y: number }> {
    const { x, y } = await this.centreOf(handle);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 5 });
    return { x: x + dx, y: y + dy };
  }
}

export const test = base.extend<{ notebook: NotebookPage }>({
  notebook: async ({ page, context, baseURL }, use) => {
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(String(error)));
    context.on('request', (request) => {
      const { protocol, origin } = new URL(request.url());
      if (protocol.startsWith('http') && origin !== new URL(baseURL!).origin) faults.push(`Asked ${request.url()}`);
    });
    await page.goto('./');
    const notebook = new NotebookPage(page);
    await expect(notebook.verdict).toContainText('digits');
    await use(notebook);
    expect(faults).toEqual([]);
  },
});
