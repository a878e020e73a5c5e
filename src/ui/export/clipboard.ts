/** A page on plain http has no `navigator.clipboard`, but may still answer a copy command of its own. */
function copyByCommand(text: string): boolean {
  let copied = false;
  function answer(event: ClipboardEvent): void {
    event.preventDefault();
    event.clipboardData!.setData('text/plain', text);
    copied = true;
  }
  document.addEventListener('copy', answer);
  document.execCommand('copy');
  document.removeEventListener('copy', answer);
  return copied;
}

/** Whether the browser allowed it. Call it at once on a click or a key. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}
