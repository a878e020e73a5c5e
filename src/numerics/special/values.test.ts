import { describe, expect, it } from 'vitest';
import { EXACT_ZERO } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { formula } from '../formula/bind';
import { evaluate, isDefined } from '../formula/evaluate';
import { readFormula } from '../formula/reading';

const valueOf = (text, bits = 120) => evaluate(formula(text, 'none'), undefined, { bits, componentwise: true });

/** Computed with mpmath at 300 digits: one or two points for each method. */
const TABLE = [
  ['gamma(-7/3+5*i)', '-0.00000495290120414833600425766797199905887 - 0.0000073839511555828834928542803632253053*i'],
  ['lgamma(-5/2)', '-0.0562437164976740506725945300976542841 - 9.42477796076937971538793014983850865*i'],
  ['lgamma(2-1e-100)', '-4.22784335098467139393487909917597569e-101'],
  ['lgamma(1e300)', '6.89775527898213705205397436405309262e+302'],
  ['beta(1e30, 1/3)', '0.00000000026789385347077476336556929409749753'],
  ['binomial(-3, 5001)', '-12512503.0'],
  ['binomial(10000, 10000/3)', '1.87677881514972323448866734375371366e+2762'],
  ['digamma(-1000.3)', '9.19105566925497240480468612497677686'],
  ['trigamma(1e-30)', '1.0e+60'],
  ['zeta(-201.5)', '-7.4401774070141652943147040709951706e+216'],
  ['zeta(1/3)', '-0.973360248350782715468886862447896571'],
  ['zeta(1-1e-50)', '-1.0e+50'],
  ['zeta(60.5)', '1.00000000000000000061331736668696922'],
  ['erf(3+4*i)', '-120.186991395079444098144959357587487 - 27.7503372936239024981336816060813959*i'],
  ['erf(1/3-20*i)', '8.99684295971485651767021260889399889e+171 - 9.65249683298372339698246888535086639e+171*i'],
  ['erfc(9.5)', '3.76921448565487994167708732104732197e-41'],
  ['erfc(1000/3)', '1.93246069504638222860628097612402584e-48258'],
  ['erfc(8+7*i)', '0.0000000150504999583435304148645918386452203 + 0.00000000606163239188564362372410670540271575*i'],
  ['erfc(-14+15*i)', '-106816434272.424700709926270273027179 + 16661275854.3960902707255932843992992*i'],
  ['dawson(5)', '0.102134074424276835438551007049271746'],
  ['dawson(-40)', '-0.0125039099178439731993413145777723616'],
  ['ierfc(100, 8)', '5.3370388270799656047233669545979424e-161'],
  ['ierfc(3, 50)', '2.06720080667854620116732615283452235e-1094'],
  ['ierfc(4, -30)', '67725.0625'],
  ['expint(1, 30)', '3.02155201068881254481582504515369792e-15'],
  ['expint(7/3, 70)', '5.49840238688925423398279064472588764e-33'],
  ['expint(1000, 1/3)', '0.000717009077223402690864719699075043841'],
  ['expint(-40.5, 20)', '0.00000529615360053623830329425246605424706'],
  ['expint(3+1e-30, 2)', '0.0301333797978158931874799229698507808'],
  ['expint(2, 1e9)', '1.2495342694219447445795575387034914e-434294491'],
  ['gammainc(10000, 10100)', '0.841348750447179622396506625895041354'],
  ['gammainc(10000, 9000)', '2.07329920243392801438926492875560244e-25'],
  ['gammainc(1e-30, 2)', '0.999999999999999999999999999999951099'],
  ['betainc(1000000, 1/2, 0.999)', '5.48825563557596606896910330152691657e-437'],
  ['betainc(1000000, 1/2, 0.999999)', '0.157299155161803631686020588570908859'],
  ['betainc(300, 200, 2/3)', '0.999060733064990733125657843621960675'],
  ['besselj(200, 700/3)', '0.0129082267682387910865560063254642674'],
  ['besselj(1/3, 1e18)', '-0.000000000740834048301208683496513489189929994'],
  ['besselj(-5/2, -3)', '0.0 - 0.369040730073797897345226869879039177*i'],
  ['besselj(1/3, -90+40*i)', '-3783895607088708.33163847986687793436 + 8675712552839133.62138637531573887783*i'],
  ['besselj(-3+1e-30, 1e-6)', '0.0000000000159999999791686666666679689997530969'],
  ['besseli(1/3, -5-150*i)', '-4.17306249623390077010982394579435052 - 2.43782954784037843085967217438979953*i'],
  ['besseli(300, 20000)', '2.30604169854272386097920441095193924e+8682'],
  ['besselk(300, 150)', '1.80885714756616360064685278148683645e+41'],
  ['besselk(2-1e-30, 20)', '0.000000000632954361229222811048173027877663782'],
  ['besselk(7, 45)', '9.12951859330540833685583167794190915e-21'],
  ['besselk(1/3, 1e-100)', '3635878976192827863734003937145335.27'],
  ['airyai(-1e12/3)', '-0.000391467496702567157903734292857333226'],
  ['airyai(-15)', '0.278217490870828929527621508771221883'],
  ['airyai(12)', '1.39318468887536083904903450319553228e-13'],
  ['lambertw(-exp(-1)+1e-90)', '-1.0'],
  ['lambertw(-exp(-1)+1e-15, -1)', '-1.00000007373305855689432332724264879'],
  ['lambertw(-1e-3000, -1)', '-6916.59695814073590147451125199741987'],
  ['ellipk(1-1e-200)', '231.644803660524459020633609711352774'],
  ['ellipk(-1e200)', '2.31644803660524459020633609711352774e-98'],
  ['hyp1f1(1/3, 5/2, -1e9)', '0.00122821049070702732107373070878754884'],
  ['hyp1f1(-7/3, -1/2, 400)', '2.44218781151521372506301549723060716e+169'],
  ['hyp1f1(-300, 1/3, 200)', '3.9292555827306778919381951191904569e+43'],
  ['hyp1f1(100, 3/2, -80)', '1.72738535782186204407076330281720282e-20'],
  ['legendrep(1/2, 2, 1e30)', '-225079079039276.517388799797751685146'],
  ['legendrep(-10/3, -2, 50)', '1124.96129489829823390955460259908849'],
  ['legendrep(1/3, 0, -0.999)', '-1.34929652587605479426733847772591041'],
  ['legendreq(1/3, 4, 1+1e-30)', '1.20000000000000000000000000000111111e+61'],
  ['legendreq(-5/2, 1, 3)', '-0.0367279096701827703766789667458558277'],
  ['legendreq(300, -2, 1.01)', '8.05045490691324748970141580951985279e-25'],
  ['coulombf(2, -30, 1e6/3)', '0.601052104888362359593031975872840587'],
  ['coulombf(1/2, 50, 100)', '1.35373588443271347282177994089787677'],
];

const CLOSED_FORMS = [
  ['gamma(1/4) * gamma(3/4)', 'pi * sqrt(2)'],
  ['gamma(-3 + 1e-400)', '-1e400/6'],
  ['lgamma(1 + 1e-400)', '-eulergamma * 1e-400'],
  ['binomial(7/3, 4/3)', '7/3'],
  ['digamma(1/2)', '-eulergamma - 2 * log(2)'],
  ['trigamma(1/4)', 'pi^2 + 8 * catalan'],
  ['zeta(4)', 'pi^4/90'],
  ['zeta(-1)', '-1/12'],
  ['zeta(0)', '-1/2'],
  ['erfc(-inf)', '2'],
  ['ierfc(2, 0)', '1/4'],
  ['expint(3, 0)', '1/2'],
  ['expint(sqrt(2)^2, 1)', 'exp(-1) - expint(1, 1)'],
  ['besselj(0, 0)', '1'],
  ['besselj(-3, 2)', '-besselj(3, 2)'],
  ['airyai(0)', '3^(-2/3)/gamma(2/3)'],
  ['lambertw(-1/e)', '-1'],
  ['lambertw(-1/e, -1)', '-1'],
  ['ellipk(1/2)', 'gamma(1/4)^2/(4 * sqrt(pi))'],
  ['hyp1f1(-2, -2, 1)', '5/2'],
  ['hyp1f1(1/3, 1/3, -1000)', 'exp(-1000)'],
  ['legendrep(3, 0, -1/2)', '7/16'],
  ['legendreq(0, 0, 3)', 'log(2)/2'],
];

const SATURATED = [
  ['1 - erf(30)', 'erfc(30)'],
  ['2 - erfc(-30)', 'erfc(30)'],
  ['zeta(1000) - 1', '2^-1000'],
  ['1 - gammainc(2, 1000)', '1001 * exp(-1000)'],
  ['1 - betainc(1, 300, 0.99)', '1e-600'],
  ['besselj(0, 1e-300) - 1', '-1e-600/4'],
  ['besseli(-1/3, 400) - besseli(1/3, 400)', 'sqrt(3)/pi * besselk(1/3, 400)'],
];

describe('special functions', () => {
  it.each([...TABLE, ...CLOSED_FORMS, ...SATURATED])('%s is %s', (text, expected) => {
    const [value, truth] = [valueOf(text), valueOf(expected)];
    expect(value.accurate).toBe(true);
    for (const part of ['re', 'im'] as const) {
      const error = big.sub(value[part].mid, truth[part].mid, 16);
      expect(big.magnitude(error)).toBeLessThanOrEqual(big.magnitude(truth[part].mid) - 112);
    }
  });

  it.each(
    `lgamma(1) lgamma(2) beta(1/2,-1/2) binomial(5,7) binomial(5,-1) zeta(-2) erf(0) erfc(inf) re(erf(2i)) dawson(-inf)
    expint(1,inf) gammainc(2,0) betainc(2,3,0) besselj(1,0) besselj(0,inf) im(besselj(0,3i)) re(besselj(1/2,-2))
    besselk(0,inf) lambertw(0) legendrep(2,3,2) legendrep(3,0,0) coulombf(0,1,0)`.split(/\s+/),
  )('%s is exactly zero', (text) => {
    expect(valueOf(text)).toMatchObject({ re: EXACT_ZERO, im: EXACT_ZERO, settled: false });
  });

  it.each(
    `gamma(0) gamma(sqrt(2)^2-3) lgamma(-1) beta(-1,1/2) binomial(-1,1/2) digamma(-2) trigamma(0) zeta(1) zeta(i)
    ierfc(1/2,1) expint(1,0) expint(1,-1) gammainc(-1,2) betainc(2,3,2) besselj(-1/2,0) besselj(i,1) besselk(0,0)
    besselk(0,-1) lambertw(-1) lambertw(1,-1) lambertw(1,1) ellipk(1) ellipk(2) hyp1f1(-3,-2,1) legendrep(2,1,1/2)
    legendreq(0,0,1) legendreq(-1,0,2) coulombf(0,1,-1)`.split(/\s+/),
  )('%s is undefined', (text) => {
    expect(isDefined(valueOf(text))).toBe(false);
  });

  it.each(['1 - erf(1000)', 'zeta(1e18) - 1', 'gammainc(1e18, 1e18)', 'besselj(1e9, 1e9)', 'besselk(1e9, 1)'])(
    '%s is out of reach, and is not guessed',
    (text) => expect(valueOf(text, 53).accurate).toBe(false),
  );

  it.each(['besselk(1/3, #)', 'expint(1, #)', 'airyai(#)', 'erfc(#)', 'ierfc(2, #)', '1/gamma(#)', '1/besseli(0, #)'])(
    '%s underflows far out',
    (text) => {
      for (const x of ['1e18/3', '2^800', '1e5000']) {
        const { re, accurate } = valueOf(text.replace('#', x));
        expect([re.mid, accurate]).toEqual([big.ZERO, true]);
      }
    },
  );
});

describe('their names', () => {
  const tex = (text, parameters: string[] = []) => (readFormula(text, { variable: 't', parameters }) as any).tex;

  it.each([
    ['jv(2, t)', 'J_{2}(t)'],
    ['lambertw(t, -1)', 'W_{-1}(t)'],
    ['hyp1f1(1, 2, t)', '{}_1F_1(1; 2; t)'],
    ['comb(t, 2)', '\\binom{t}{2}'],
    ['gammaln(t)', '\\ln\\Gamma(t)'],
  ])('%s is set as %s', (text, expected) => expect(tex(text)).toBe(expected));

  it('lets beta and zeta name parameters as well', () => {
    const values = { beta: formula('2', 'none'), zeta: formula('3', 'none') };
    const x = formula('beta(beta, zeta) * zeta(beta) * beta(1 + zeta)', 'none', values);
    expect(big.toNumber(evaluate(x, undefined, { bits: 60 }).re.mid)).toBeCloseTo(Math.PI ** 2 / 9, 14);
  });

  it('leaves psi to parameters', () => {
    expect(readFormula('psi(t)', { variable: 't', parameters: ['psi'] })).toMatchObject({ names: ['psi'] });
  });
});
