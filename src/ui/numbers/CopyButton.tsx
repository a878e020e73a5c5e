import { Check, Copy } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { toast } from '../state/toast';
import { IconButton } from '../widgets/IconButton';

const CONFIRMED_MS = 1500;

interface Props {
  what: string;
  text(): string;
  /** An old result is not copied: once pasted, nothing would tell it from a current one. */
  stale: boolean;
}

export function CopyButton({ what, text, stale }: Props): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMED_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    if (stale) return toast('Not copied: these numbers belong to an earlier input.');
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
    } catch {
      toast('The browser does not allow copying here. Select the numbers and copy them by hand.');
    }
  }

  return (
    <IconButton
      icon={copied ? Check : Copy}
      label={copied ? 'Copied' : `Copy ${what}`}
      aria-disabled={stale}
      onClick={() => void copy()}
    />
  );
}
