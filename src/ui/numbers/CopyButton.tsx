import { Check, Copy } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { toast } from '../state/toast';
import { IconButton } from '../widgets/IconButton';

const CONFIRMED_MS = 1500;

export function CopyButton({ what, text }: { what: string; text(): string }): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMED_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
    } catch {
      toast('The browser does not allow copying here. Select the numbers and copy them by hand.');
    }
  }

  return (
    <IconButton icon={copied ? Check : Copy} label={copied ? 'Copied' : `Copy ${what}`} onClick={() => void copy()} />
  );
}
