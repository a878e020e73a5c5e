import { Check, Copy } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { copyText } from '../export/clipboard';
import { OUTDATED, useOutdated } from '../export/useOutdated';
import { toast } from '../state/toast';
import { IconButton } from '../widgets/IconButton';

const CONFIRMED_MS = 1500;

interface Props {
  what: string;
  text(): string;
  /** An old result is not copied. */
  stale: boolean;
  /** Has a word beside its icon. */
  worded?: boolean;
}

export function CopyButton({ what, text, stale, worded }: Props): ReactNode {
  const outdated = useOutdated(stale);
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMED_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    if (outdated) return toast(`Not copied: ${OUTDATED}.`);
    if (await copyText(text())) setCopied(true);
    else toast(`The browser does not allow copying here. Select ${what} and copy by hand.`);
  }

  const Icon = copied ? Check : Copy;
  const label = copied ? 'Copied' : `Copy ${what}`;
  const button = { 'aria-disabled': outdated, onClick: () => void copy() };
  if (!worded) return <IconButton icon={Icon} label={label} {...button} />;
  return (
    <button className="quiet accent" aria-label={label} {...button}>
      <Icon size={14} aria-hidden />
      {copied ? 'Copied' : 'Copy'}
    </button>
  );
}
