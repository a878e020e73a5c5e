import { type ReactNode, useMemo } from 'react';
import { encode } from 'uqr';

/** What the largest QR code holds, at the lowest level of error correction. */
export const QR_CHARACTERS = 2953;

/** Black on white in any colour scheme, and with the standard margin: some cameras read nothing else. */
export function QrCode({ text }: { text: string }): ReactNode {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { ecc: 'L', boostEcc: true, border: 4 });
    const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [text]);
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
