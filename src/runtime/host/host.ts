/** All that leaves a running macro. */
export interface Host {
  /** A BCP 47 tag. */
  readonly locale: string;
  /** Shows a message, and gives the number of the button that was chosen. */
  messageBox(text: string, options: number, title: string): number;
}
