/** Who a key is meant for. */

export const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

export const isTyping = (event: Event): boolean =>
  isWithin(event, 'textarea, select, input:not([type=range], [type=checkbox], [type=radio])');
