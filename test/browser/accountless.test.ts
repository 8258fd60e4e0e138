import { clock, useService } from '../accountless/support';
import { eventually } from '../support/eventually';
import { useGateway } from '../support/gateway';
import { useBrowser } from './support/console';
import { previewOf, resultOf, run, write } from './support/explorer';

const { files } = useService();
const gateway = useGateway(() => ({ files: files() }));
const app = useBrowser(gateway);

async function paste(page, token) {
  await page.getByRole('banner').getByRole('button', { name: /token/ }).click();
  await page.getByRole('textbox', { name: 'Token' }).fill(token);
  await page.getByRole('button', { name: 'Use it' }).click();
}

test("without accounts, a developer explores the service with a token, and reads the policy's matrix", async () => {
  const page = await app.open('/');
  await write(page, '{ motto secrets }');
  await previewOf(page).getByText('1 refused').waitFor();
  const pages = page.getByRole('navigation', { name: 'Pages' }).getByRole('link');
  expect(await pages.allTextContents()).toEqual(['Explorer', 'Access']);

  await paste(page, 'junk');
  await page.getByText('This is not a JWT').waitFor();
  await page.keyboard.press('Escape');
  await paste(page, `Bearer ${await gateway.token('ada', { roles: ['AUDITOR'] })}\n`);
  await page.getByRole('banner').getByText('ada (AUDITOR)').waitFor();
  await previewOf(page).getByText('Every guard passes').waitFor();
  await run(page);
  await resultOf(page).getByText('"42"').waitFor();

  await write(page, 'subscription { ticks }');
  await run(page);
  await eventually(() => expect(clock.listenerCount('tick')).toBe(1));
  clock.emit('tick', 1234);
  await resultOf(page).getByText('1234').waitFor();

  // Monaco rejects its own pending work when an editor closes just after it was used.
  app.tolerate(/^Thrown: Canceled: Canceled/);
  await pages.getByText('Access').click();
  await page.reload();
  await page
    .getByRole('row', { name: /Mutation.purge/ })
    .getByRole('button')
    .last()
    .click();
  await page.getByRole('dialog').getByText('secrets.purge').first().waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('banner').getByRole('button', { name: 'Forget it' }).click();
  await page.getByRole('banner').getByText('Calling without a token').waitFor();
});
