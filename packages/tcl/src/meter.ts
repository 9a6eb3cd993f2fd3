/** Is told of work before or as it is done, in units of about one character handled. It may throw to end the work. */
export type Meter = (work: number) => void;
