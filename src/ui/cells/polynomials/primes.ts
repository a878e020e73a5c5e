/** The mark of a derivative, as plain text: p′, p″, p‴, p⁽⁴⁾. */
export function primes(order: number): string {
  return ['', '′', '″', '‴'][order] ?? `⁽${String(order).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])}⁾`;
}
