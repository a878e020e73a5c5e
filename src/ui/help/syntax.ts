/** How formulas are written, by examples that can be typed as they stand. */

export const SYNTAX: { topic: string; examples: string[]; remark: string }[] = [
  {
    topic: 'Variable',
    examples: ['exp(-t^2)', '1/(1 + x^2)'],
    remark: 'It is t or x, and k in a sequence. Any other name is a parameter, and offers to become a slider.',
  },
  {
    topic: 'Products',
    examples: ['2 pi t', 'a*t', 't^a(1-t)^b'],
    remark: 'Letters that touch are one name, so part them with a space or a star.',
  },
  {
    topic: 'Fractions, powers',
    examples: ['1/(2t)', 't^(1/2)', 'e^(-2t)', 'sin^2(t)'],
    remark: 'Without the brackets the first three are read as (1/2) t, t/2 and e⁻² t, with a warning.',
  },
  {
    topic: 'Numbers',
    examples: ['1.1', '1/3', '1 + 1e-12', '0.3 + 0.1i'],
    remark: 'They are exact at every precision: 1.1 is 11/10. Decimals take a point.',
  },
  {
    topic: 'Cases',
    examples: ['|t|', 't < 0 ? 1 : 2', '0 < t <= 1 or t == 2'],
    remark: 'True is 1 and false is 0. At a 0/0 point, as in t/sin(t), the limit is used.',
  },
  {
    topic: 'Pasted',
    examples: ['√(1−t²)', String.raw`\frac{1}{\sqrt{t}}`, 'np.exp(-t**2)', 'Exp[-t]'],
    remark: 'Unicode, everyday LaTeX and the spellings of most programs are taken as they are.',
  },
];
