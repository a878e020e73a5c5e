/** The names of a notebook: what each cell depends on, what is wrong with it, and what its names stand for. */
import type { MeasureSpec, Notice, Task } from '../numerics/tasks/contract';
import { type MeasureCell, measureSpec } from './cells/measure';
import { type Cell, isNamed, type NamedCell, slotsOf } from './cells/registry';
import { formulaReader, type Reading } from './formulas';
import { readReal } from './literals';
import { nestingProblem } from './measures/nesting';
import { nameProblem } from './names';
import type { Resolver } from './resolver';
import type { CountSlot, NameSlot, Slot, Variable } from './slots';

interface SlotReading {
  names: string[];
  problem?: Omit<Notice, 'field'>;
  warnings?: Notice[];
}

export interface Diagnosis {
  problems: Notice[];
  warnings: Notice[];
}

function remembered<T>(known: Map<Cell, T>, cell: Cell, find: () => T): T {
  if (!known.has(cell)) known.set(cell, find());
  return known.get(cell)!;
}

const scopes = new WeakMap<readonly Cell[], Scope>();

/** One scope for each state of the cells, which must not be changed in place. */
export function scopeOf(cells: readonly Cell[]): Scope {
  if (!scopes.has(cells)) scopes.set(cells, new Scope(cells));
  return scopes.get(cells)!;
}

export class Scope implements Resolver {
  /** Changes when a name comes, goes or changes its kind, and at no other edit. */
  readonly signature: string;
  readonly readFormula: (text: string, variable: Variable) => Reading;
  private readonly byName = new Map<string, NamedCell[]>();
  private readonly uses = new Map<Cell, NamedCell[]>();
  private readonly behind = new Map<Cell, NamedCell[]>();
  private readonly parts = new Map<Cell, NamedCell[]>();
  private readonly health = new Map<Cell, boolean>();
  private readonly soundness = new Map<Cell, boolean>();

  constructor(private readonly cells: readonly Cell[]) {
    const named = cells.filter(isNamed);
    for (const cell of named) this.byName.set(cell.name, [...this.named(cell.name), cell]);
    this.signature = named.map(({ kind, name }) => `${kind} ${name}`).join();
    this.readFormula = this.readerWith([]);
  }

  /** Reads formulas in the notebook's parameters and some further names. */
  readerWith(locals: readonly string[]): Scope['readFormula'] {
    return formulaReader([...this.namesOf('parameter'), ...locals].filter((name) => !nameProblem(name)));
  }

  namesOf(kind: NamedCell['kind']): string[] {
    return [...this.byName].filter(([, cells]) => cells.some((cell) => cell.kind === kind)).map(([name]) => name);
  }

  /** Every cell whose change can change this one's results; itself too, if it is in a cycle. */
  dependencies(cell: Cell): NamedCell[] {
    return remembered(this.behind, cell, () => this.closure(this.usedBy(cell)));
  }

  diagnose(cell: Cell): Diagnosis {
    const diagnosis: Diagnosis = { problems: this.nameProblems(cell), warnings: [] };
    for (const slot of slotsOf(cell)) {
      const { names, problem, warnings = [] } = this.read(slot);
      const found = problem ?? this.upstreamProblem(cell, names);
      if (found) diagnosis.problems.push({ ...found, field: slot.field });
      diagnosis.warnings.push(...warnings.map((warning) => ({ ...warning, field: slot.field })));
    }
    const nesting = diagnosis.problems.length === 0 && this.nestingProblem(cell);
    if (nesting) diagnosis.problems.push(nesting);
    return diagnosis;
  }

  task<T extends Task>(slots: readonly Slot[], build: () => T): T | undefined {
    if (slots.some((slot) => this.read(slot).problem)) return undefined;
    if (!this.cellsIn(slots).every((cell) => this.isHealthy(cell))) return undefined;
    // A count reaches the task as a number, so its parameter need not.
    const parameters = this.closure(this.cellsIn(slots.filter(({ type }) => type !== 'count')))
      .filter((cell) => cell.kind === 'parameter')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, value }) => [name, value]);
    return parameters.length > 0 ? { ...build(), parameters: Object.fromEntries(parameters) } : build();
  }

  measure(name: string): MeasureSpec {
    return measureSpec(this.named(name)[0] as MeasureCell, this);
  }

  count(slot: CountSlot): number | undefined {
    const [cell] = this.named(slot.text.trim());
    const value = readReal(cell?.kind === 'parameter' ? cell.value : slot.text);
    return value !== undefined && Number.isInteger(value) && value >= slot.min && value <= slot.max ? value : undefined;
  }

  usesIndex(formula: string): boolean {
    if (!this.readFormula(formula, 'k').ok) return /(?<![a-z])k(?![a-z])/i.test(formula);
    return !this.readFormula(formula, 'none').ok;
  }

  assuming(values: Record<string, string>): Scope {
    const assumed = (cell: Cell): Cell =>
      cell.kind === 'parameter' && Object.hasOwn(values, cell.name) ? { ...cell, value: values[cell.name] } : cell;
    return new Scope(this.cells.map(assumed));
  }

  private named(name: string): NamedCell[] {
    return this.byName.get(name) ?? [];
  }

  private read(slot: Slot): SlotReading {
    if (slot.type === 'name') return this.readName(slot);
    if (slot.type === 'count') return this.readCount(slot);
    const { text, variable, locals } = slot;
    const reading = (locals ? this.readerWith(locals) : this.readFormula)(text, variable);
    if (!reading.ok) return { names: [], problem: reading.error };
    return locals ? { ...reading, names: reading.names.filter((name) => !locals.includes(name)) } : reading;
  }

  private readName({ text, of }: NameSlot): SlotReading {
    if (this.named(text).some(({ kind }) => kind === of)) return { names: [text] };
    const message = `There is no ${of} named “${text}”. Choose another, or add one of that name.`;
    return { names: [], problem: { code: 'missing-name', message } };
  }

  private readCount(slot: CountSlot): SlotReading {
    const text = slot.text.trim();
    const names = this.named(text).length > 0 ? [text] : [];
    if (this.count(slot) !== undefined || (slot.optional && !text)) return { names };
    const [min, max] = [slot.min, slot.max].map((end) => end.toLocaleString('en-US'));
    const message = `${slot.what} must be a whole number from ${min} to ${max}, or a parameter that holds one.`;
    if (names.length === 0 && !nameProblem(text))
      return { names, problem: { code: 'unknown-name', message, name: text } };
    const [cell] = this.named(text);
    const isFraction = cell?.kind === 'parameter' && !Number.isInteger(readReal(cell.value) ?? 0);
    const advice = isFraction ? ` Give the slider of “${text}” whole ends and the step 1.` : '';
    return { names, problem: { code: 'bad-count', message: message + advice } };
  }

  private cellsIn(slots: readonly Slot[]): NamedCell[] {
    return [...new Set(slots.flatMap((slot) => this.read(slot).names))].flatMap((name) => this.named(name));
  }

  private usedBy(cell: Cell): NamedCell[] {
    return remembered(this.uses, cell, () => this.cellsIn(slotsOf(cell)));
  }

  /** The measures that a cell names, each as often as it names them. */
  private partsOf(cell: Cell): NamedCell[] {
    const first = (name: string): NamedCell[] => this.named(name).slice(0, 1);
    const used = (): NamedCell[] => slotsOf(cell).flatMap((slot) => this.read(slot).names.flatMap(first));
    return remembered(this.parts, cell, () => used().filter(({ kind }) => kind === 'measure'));
  }

  private closure(start: NamedCell[]): NamedCell[] {
    const found = new Set(start);
    // A Set is iterated in order of insertion, through what is added on the way.
    for (const cell of found) for (const used of this.usedBy(cell)) found.add(used);
    return [...found];
  }

  private nameProblems(cell: Cell): Notice[] {
    if (!isNamed(cell)) return [];
    const shared = this.named(cell.name).length > 1;
    const message = shared ? `More than one cell is named “${cell.name}”. Rename one.` : nameProblem(cell.name);
    return message ? [{ code: shared ? 'duplicate-name' : 'bad-name', message, field: 'name' }] : [];
  }

  private nestingProblem(cell: Cell): Notice | undefined {
    if (cell.kind !== 'measure') return undefined;
    return nestingProblem<Cell>(cell, (one) => this.partsOf(one));
  }

  /** Whether the cell itself is in order, whatever the state of those behind it. */
  private isSound(cell: NamedCell): boolean {
    const isAcyclic = (): boolean => !this.dependencies(cell).includes(cell);
    return remembered(this.soundness, cell, () => this.isHealthy(cell) || (this.isWellFormed(cell) && isAcyclic()));
  }

  /** Whether the cell and all behind it are in order. Each is visited once, so that a long chain stays cheap. */
  private isHealthy(cell: NamedCell): boolean {
    return remembered(this.health, cell, () => {
      // Whatever comes back here before the answer is known lies on a cycle.
      this.health.set(cell, false);
      return this.isWellFormed(cell) && this.usedBy(cell).every((used) => this.isHealthy(used));
    });
  }

  private isWellFormed(cell: NamedCell): boolean {
    return (
      this.nameProblems(cell).length === 0 &&
      slotsOf(cell).every((slot) => !this.read(slot).problem) &&
      !this.nestingProblem(cell)
    );
  }

  private upstreamProblem(cell: Cell, names: string[]): SlotReading['problem'] {
    for (const name of names) {
      if (this.named(name).every((used) => this.isHealthy(used))) continue;
      const behind = this.closure(this.named(name));
      if (isNamed(cell) && behind.includes(cell)) {
        const through = name === cell.name ? '' : `, through “${name}”`;
        return { code: 'cycle', message: `“${cell.name}” depends on itself${through}.` };
      }
      const broken = behind.find((used) => !this.isSound(used));
      if (broken) return { code: 'upstream', message: `Waiting for “${broken.name}”, which has an error.` };
    }
    return undefined;
  }
}
