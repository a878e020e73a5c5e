import { expect, test } from './notebook-page';

test('with a typed weight, the plot follows a new pole during its drag, and all is there after a reload', async ({
  notebook,
  page,
}) => {
  await notebook.field('Weight').fill('exp(-t) sqrt(1 - t)');
  await notebook.field('Integrand').fill('1/(t^2 + 1/4)');
  await page.getByRole('application').click({ position: { x: 330, y: 70 } });
  const position = notebook.field('Position of pole 3');
  const placed = await position.inputValue();
  await notebook.settled();
  const { x, y } = await notebook.hold(page.getByRole('button', { name: /^Pole at .* \+ / }), -5, 0);
  await notebook.idle();

  const before = await notebook.drawnCurve();
  await page.mouse.move(x - 50, y + 30, { steps: 5 });
  await expect.poll(() => notebook.drawnCurve()).not.toBe(before);
  await page.mouse.up();

  const dropped = await position.inputValue();
  expect(dropped).not.toBe(placed);
  await notebook.settled();
  const verdict = await notebook.verdict.textContent();
  await page.reload();
  await expect(notebook.field('Weight')).toHaveValue('exp(-t) sqrt(1 - t)');
  await expect(position).toHaveValue(dropped);
  await expect(notebook.verdict).toHaveText(verdict!);
});

test('a member of a sequence is dragged out with its conjugate and put back; poles that are not taken are marked', async ({
  notebook,
  page,
}) => {
  const other = await notebook.centreOf(notebook.pole('-1.1'));
  const pointer = await notebook.hold(notebook.pole('1.1'), 40, -60);
  await expect(notebook.verdict).not.toContainText('15');
  const upper = await notebook.centreOf(page.getByRole('button', { name: /^Pole at .* \+ / }));
  const lower = await notebook.centreOf(page.getByRole('button', { name: /^Pole at .* - / }));
  expect(Math.hypot(upper.x - pointer.x, upper.y - pointer.y)).toBeLessThan(1.5);
  expect(lower.y - other.y).toBeCloseTo(other.y - upper.y, 0);
  await page.mouse.up();
  await notebook.settled();
  expect(await notebook.centreOf(notebook.pole('-1.1'))).toEqual(other);

  await notebook.button('Put back').first().click();
  await expect(notebook.verdict).toContainText('rational Gauss 15');
  await expect(notebook.field('Position of pole 3')).toHaveCount(0);

  await notebook.field('Poles of rule 1').selectOption('m poles');
  await expect(notebook.pole('2.2')).toHaveAccessibleName(/not used/);
  await expect(notebook.pole('1.1')).toHaveAccessibleName('Pole at 1.1');
  await expect(notebook.pole('3.3')).toHaveCount(0);
  await notebook.button('Zoom out').click();
  await expect(notebook.pole('3.3')).toBeVisible();
});

test('a pole dragged onto the support says so in place, and recovers when it is dragged off', async ({
  notebook,
  page,
}) => {
  const { x, y } = await notebook.hold(notebook.pole('1.1'), -70, -3);
  await expect(page.getByRole('button', { name: /^Pole at .*on the support/ })).toBeVisible();
  await expect(notebook.verdict).toHaveText('With 8 nodes: rational Gauss fails, polynomial Gauss 3 digits');
  await page.mouse.move(x, y - 60);
  await expect(notebook.verdict).toContainText(/rational Gauss \d/);
  await page.mouse.up();
  await notebook.settled();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a pole let go in mid-flight stays under the pointer; the keyboard moves and deletes one; both are undone', async ({
  notebook,
  page,
}) => {
  const { x, y } = await notebook.hold(notebook.pole('1.1'), 20, -20);
  await page.mouse.move(x + 50, y - 60, { steps: 6 });
  await page.mouse.up();
  await notebook.settled();
  const dropped = await notebook.centreOf(page.getByRole('button', { name: /^Pole at .* \+ / }));
  expect(Math.hypot(dropped.x - x - 50, dropped.y - y + 60)).toBeLessThan(1.5);
  await notebook.button('Undo').click();
  await expect(notebook.field('Position of pole 3')).toHaveCount(0);

  await notebook.pole('2.2').focus();
  for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp', 'Shift+ArrowLeft']) await page.keyboard.press(key);
  await expect(notebook.field('Position of pole 3')).toHaveValue('2.29 + 0.2i');
  await expect(notebook.pole('2.29 + 0.2i')).toBeFocused();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('button', { name: /^Pole at 2\./ })).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(notebook.pole('2.29 - 0.2i')).toBeVisible();
});
