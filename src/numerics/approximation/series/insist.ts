/** The ladder, for a sum that may cancel in many more digits than are asked for. */
import { type Aim, type Climbed, type Quantity, type Rung, climb } from '../../arithmetic/ladder';

/** The ladder soon takes a costly sum that cancels for 0. It is sent back with so many bits more, in turn. */
const FURTHER_BITS = [128, 384];

export function insist(aim: Aim, run: (rung: Rung) => Quantity): Climbed<{ value: Quantity }> {
  const from = (more: number): Climbed<{ value: Quantity }> =>
    climb({ ...aim, loss: (aim.loss ?? 0) + more }, (rung) => ({ value: run(rung) }));
  return FURTHER_BITS.reduce((climbed, more) => (climbed.zeroWithin === undefined ? climbed : from(more)), from(0));
}
