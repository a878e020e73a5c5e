import { sobolev } from './sobolev/SobolevView';
import { threeTerm } from './three-term/ThreeTermView';

export const recurrencesViews = { 'three-term': threeTerm, sobolev };
