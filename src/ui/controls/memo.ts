import type { Component, JSX } from 'preact';

/**
 * A component without state that is drawn again only when one of its props is another value. `preact/compat` has its
 * own `memo`, but loading it would change how every input of the page handles its events.
 */
export function memo<Props extends object>(draw: (props: Props) => JSX.Element): (props: Props) => JSX.Element {
  function hasChanged(this: Component<Props>, next: Props): boolean {
    for (const name in next) if (next[name] !== this.props[name]) return true;
    for (const name in this.props) if (!(name in next)) return true;
    return false;
  }
  return function (this: Component<Props>, props: Props): JSX.Element {
    this.shouldComponentUpdate = hasChanged;
    return draw(props);
  };
}
