/** 2^exponent as two factors, since it need not be a double itself. It is computed again only when it changes. */
export class PowerOfTwo {
  first = NaN;
  second = NaN;
  private exponent?: number;

  of(exponent: number): this {
    if (exponent === this.exponent) return this;
    this.exponent = exponent;
    this.first = 2 ** Math.floor(exponent / 2);
    this.second = 2 ** Math.ceil(exponent / 2);
    return this;
  }
}
