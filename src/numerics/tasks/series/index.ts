import type { SeriesTasks } from '../contract';
import type { Handlers } from '../handler';

export const seriesHandlers: Handlers<SeriesTasks> = {};
