const LIMIT = 5;
const PERIOD = 3 * 60 * 1000;

/** Tells a mishap from a server that will only crash again. */
export class Crashes {
  private recent: number[] = [];

  /** Records a crash. The fifth in three minutes is the last. */
  allowRestart(now: number): boolean {
    this.recent = [...this.recent.filter((time) => now - time < PERIOD), now];
    return this.recent.length < LIMIT;
  }
}
