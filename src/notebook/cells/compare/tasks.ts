/** The tasks of a Compare cell. Each is missing while something that it needs cannot be read. */
import { LIMITS } from '../../../numerics/limits';
import type {
  ConvergenceTask,
  CurveTask,
  ErrorMapTask,
  MeasureResult,
  MeasureTask,
  PoleListTask,
  PolesTask,
  RuleChoice,
  RecurrenceTask,
  ReferenceTask,
  RuleTask,
  Span,
} from '../../../numerics/tasks/contract';
import type { Resolver } from '../../resolver';
import { choiceOptions, choiceSlots, type Cost, costOf } from '../../rules/choice';
import { allPoleSlots, poleSpecs } from '../../rules/poles';
import { referenceDigits } from '../../rules/reference';
import type { NameSlot, Slot } from '../../slots';
import { namedMeasureTask } from '../measure';
import type { CompareCell, ComparedRule } from './schema';
import { integralSlots, ruleSlots } from './slots';

/** Poles listed beyond those that any rule takes, so that a sequence is seen to go on. */
const SPARE_POLES = 16;
/** The curves end at the first of these that reaches n, so that the axis seldom moves when n does. */
const CURVE_LENGTHS = [12, 16, 20, 30, 40, 60, 80, 100, 150, LIMITS.plottedDegree];
/** How many of the integrand's poles are sought: 2n, within these bounds. */
const SOUGHT_POLES = { least: 8, most: 24 };

/** The cell's n is a budget of evaluations, and each rule is the largest of its type that keeps within it. */
export class CompareTasks {
  private readonly slots: ReturnType<typeof integralSlots>;
  readonly n: number | undefined;
  readonly digits: number | undefined;

  constructor(
    readonly cell: CompareCell,
    readonly resolver: Resolver,
    /** Holds back whatever needs the poles, while they are being found. */
    private readonly awaitsPoles = false,
  ) {
    this.slots = integralSlots(cell);
    this.n = resolver.count(this.slots.n);
    this.digits = resolver.count(this.slots.digits);
  }

  cost(rule: ComparedRule): Cost {
    return costOf(rule, this.resolver);
  }

  /** The evaluations up to which the curves go: a little past the cell's n. */
  get reach(): number | undefined {
    return CURVE_LENGTHS.find((end) => end >= this.n!);
  }

  /** The singularities of the integrand, as precise as the reference: a near pole must be matched to many digits. */
  singularities({ intervals, window }: MeasureResult): PolesTask | undefined {
    const { f, n, digits } = this.slots;
    return this.resolver.task([f, n, digits], () => ({
      task: 'poles',
      f: f.text,
      on: intervals.length > 0 ? [intervals[0][0], intervals.at(-1)![1]] : window,
      count: Math.max(SOUGHT_POLES.least, Math.min(2 * this.n!, SOUGHT_POLES.most)),
      digits: referenceDigits(this.digits),
    }));
  }

  reference(): ReferenceTask | undefined {
    const { measure, f, digits } = this.slots;
    return this.resolver.task([measure, f, digits], () => ({
      task: 'reference',
      measure: this.resolver.measure(measure.text),
      f: f.text,
      digits: referenceDigits(this.digits),
    }));
  }

  /** `length` is the rule's own last n; by default, what `reach` allows. */
  convergence(
    rule: ComparedRule,
    reference: ConvergenceTask['reference'],
    length?: number,
  ): ConvergenceTask | undefined {
    const { measure, f, n, digits } = this.slots;
    if (this.waits(rule)) return undefined;
    return this.resolver.task([measure, f, n, digits, ...this.slotsOf(rule)], () => ({
      task: 'convergence',
      measure: this.resolver.measure(measure.text),
      ruleMeasure: rule.measure && rule.measure !== measure.text ? this.resolver.measure(rule.measure) : undefined,
      f: f.text,
      n: length ?? this.cost(rule).sizeWithin(this.reach!),
      digits: this.digits,
      reference,
      ...this.options(rule),
    }));
  }

  poleList(rule: ComparedRule | undefined): PoleListTask | undefined {
    const measure = this.measureSlot(rule);
    return this.resolver.task([measure, this.slots.n, ...allPoleSlots(this.cell)], () => ({
      task: 'pole-list',
      measure: this.resolver.measure(measure.text),
      poles: poleSpecs(this.cell, this.resolver),
      count: 2 * this.n! + SPARE_POLES,
    }));
  }

  /** With `poles: false`, of the rule that has the same measure and type and takes no poles. */
  errorMap(
    rule: ComparedRule,
    grid: Pick<ErrorMapTask, 're' | 'im' | 'size'>,
    { poles = true } = {},
  ): ErrorMapTask | undefined {
    const measure = this.measureSlot(rule);
    if (poles && this.waits(rule)) return undefined;
    return this.resolver.task([measure, this.slots.n, ...(poles ? this.slotsOf(rule) : choiceSlots(rule))], () => ({
      task: 'error-map',
      measure: this.resolver.measure(measure.text),
      n: this.cost(rule).sizeWithin(this.n!),
      ...choiceOptions(rule, this.resolver),
      ...(poles && this.poleOptions(rule)),
      // The shading is that of the exact rule, however it is built.
      method: undefined,
      workingDigits: undefined,
      ...grid,
    }));
  }

  rule(rule: ComparedRule): RuleTask | undefined {
    const { n, digits } = this.slots;
    if (this.waits(rule)) return undefined;
    return this.resolver.task([this.measureSlot(rule), n, digits, ...this.slotsOf(rule)], () => ({
      task: 'rule',
      measure: this.resolver.measure(this.measureSlot(rule).text),
      n: this.cost(rule).sizeWithin(this.n!),
      digits: this.digits,
      ...this.options(rule),
    }));
  }

  /** Of the rule's measure, before it is divided by the poles' polynomial. */
  recurrence(rule: ComparedRule): RecurrenceTask | undefined {
    const measure = this.measureSlot(rule);
    return this.resolver.task([measure, this.slots.n, this.slots.digits], () => ({
      task: 'recurrence',
      measure: this.resolver.measure(measure.text),
      n: this.n!,
      digits: this.digits,
    }));
  }

  measure(rule: ComparedRule | undefined): MeasureTask | undefined {
    return namedMeasureTask(this.measureSlot(rule), this.resolver);
  }

  integrand(window: Span): CurveTask | undefined {
    return this.resolver.task([this.slots.f], () => ({ task: 'curve', f: this.cell.f, window }));
  }

  private measureSlot(rule: ComparedRule | undefined): NameSlot {
    return (rule && this.ownSlots(rule).measure) ?? this.slots.measure;
  }

  private ownSlots(rule: ComparedRule): ReturnType<typeof ruleSlots> {
    return ruleSlots(rule, this.cell.rules.indexOf(rule));
  }

  private slotsOf(rule: ComparedRule): Slot[] {
    return [
      ...Object.values(this.ownSlots(rule)),
      ...choiceSlots(rule),
      ...(rule.poles === 'none' ? [] : allPoleSlots(this.cell)),
    ];
  }

  private poleOptions(rule: ComparedRule): RuleChoice {
    if (rule.poles === 'none' || this.cell.poles.length === 0) return {};
    const nearest = rule.poles === 'fixed' ? this.resolver.count(this.ownSlots(rule).m!) : rule.poles;
    return { poles: poleSpecs(this.cell, this.resolver), nearest, method: rule.method };
  }

  private options(rule: ComparedRule): RuleChoice {
    return { ...choiceOptions(rule, this.resolver), ...this.poleOptions(rule) };
  }

  private waits(rule: ComparedRule): boolean {
    return this.awaitsPoles && rule.poles !== 'none';
  }
}
