import type { Page } from '@playwright/test';

export async function dropFile(page: Page, name: string, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], name));
      return data;
    },
    [name, text],
  );
  await page.getByTestId('graph-canvas').dispatchEvent('drop', { dataTransfer });
}
