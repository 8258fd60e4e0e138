import { eventually } from '../../support/eventually';

export const previewOf = (page) => page.getByRole('region', { name: 'Before you run it' });
export const resultOf = (page) => page.getByRole('region', { name: 'Result Window' });
export const run = (page) => page.locator('.graphiql-execute-button').click();

export async function write(page, text, editor = '.graphiql-query-editor') {
  const lines = page.locator(`${editor} .view-lines:visible`);
  await lines.click();
  const before = await lines.textContent();
  await page.keyboard.press('ControlOrMeta+a');
  // Pasted, since the editor would close each typed bracket itself.
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true }),
    );
  }, text);
  // The editor takes a paste in some time after the event.
  await eventually(async () => expect(await lines.textContent()).not.toBe(before));
}
