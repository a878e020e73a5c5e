/** A page tells the service worker which build it runs, by the address of its main script. */
export interface Greeting {
  script: string;
}

export interface Reply {
  /** Whether a reload would bring another build. */
  outdated: boolean;
}
