import { logKernel } from './log-kernel';
import { matrix } from './matrix';
import { series } from './series';

export const seriesKinds = { series, matrix, 'log-kernel': logKernel };
