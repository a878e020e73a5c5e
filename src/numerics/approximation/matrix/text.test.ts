import { expect, test } from 'vitest';
import { readMatrixText } from './text';

test.each([
  '4 -1.5\n-1.5 3',
  '\ufeff4,-1.5\r\n-1.5,3\r\n',
  'sep=;\n4;-1,5;\n\n-1,5;3;',
  '\t4\t-1,5\n\t-1,5\t3',
  '4 -1,5\n-1,5 3',
  '"4","-1,5"\n"-1,5","3"',
  '4 -1.5; -1.5 3',
  'A = [4 -1.5; -1.5 3];',
  'A = [\n4, -1.5\n-1.5, 3\n]',
  '[4 ...\n -1.5; % the first row\n -1.5 3]',
  'A =\n\n    4   -1.5\n   -1.5    3\n',
  'np.array([[4, -1.5],\n  [-1.5, 3]], dtype=np.float64)',
  '[[ 4.  -1.5]\n [-1.5\n  3. ]]',
  '{{4, -1.5}, {-1.5, 3}}',
  String.raw`\begin{bmatrix} 4 & -1.5 \\ -1.5 & 3 \end{bmatrix}`,
  '     [,1] [,2]\n[1,]  4 -1.5\n[2,] -1.5  3',
  ',0,1\n0,4,-1.5\n1,-1.5,3',
  'Covariances\n,x,y\nx,4,-1.5\ny,-1.5,3',
  '| a | b |\n|---|---|\n| 4 | −1.5 |\n| −1.5 | 3 |',
])('reads %j', (text) => {
  expect(readMatrixText(text)).toEqual([
    ['4', '-1.5'],
    ['-1.5', '3'],
  ]);
});

test('the shape tells columns from decimals and thousands', () => {
  expect(readMatrixText('2,1\n1,2').flat()).toEqual(['2', '1', '1', '2']);
  expect(readMatrixText('2 100\n100 2').flat()).toEqual(['2', '100', '100', '2']);
  expect(readMatrixText('1,5')).toEqual([['1.5']]);
  expect(readMatrixText('1.234\t1\n1\t2', ',')[0][0]).toBe('1234');
});

test.each([
  ['1 2 3\n2 1\n3 4 5', 'Row 2 has 2 entries, but row 1 has 3'],
  ['Title\n1 2\n2 1 4\n3 4 5', 'Row 1 (line 2) has 2 entries, but row 2 has 3'],
  ['[1 2; 2 1 0]', 'Row 2 (line 1) has 3 entries'],
  ['1 2 3\n4 5 6', '2 rows of 3 entries'],
  ['1,,2\n1,2,3\n2,3,4', 'Row 1, column 2 is empty'],
  [',5,7\n5,2,3\n7,3,4', 'Row 1, column 1 is empty'],
  ['N/A,5,7\n5,2,3\n7,3,4', 'Row 1, column 1 has “N/A”'],
  ['1 2\n2 NaN', 'Row 2, column 2 has “NaN”'],
  ['1.0e+03 *\n1 2\n2 1', 'common factor'],
  ['2*[1 2; 2 1]', 'not “2*” before'],
  ['[1 2; 2 1]/3', 'not “/3” after'],
  ['[1 2; 2 1', 'not closed'],
  ['[[1, 2, ..., 3]]', 'leaves entries out'],
  ['[sqrt(2) 1; 1 2]', 'not “sqrt(2)”'],
  ['1.234\t1\n1\t2', 'thousands separator'],
  ['', 'no row of numbers'],
])('refuses %j', (text, message) => expect(() => readMatrixText(text)).toThrow(message));
