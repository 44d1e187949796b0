// Some browsers run the sandbox on the app's own thread, where a loop would freeze the Stop button too.
// So every loop and function of a cell calls in here. Where it can await, it lets the page breathe;
// elsewhere it is ended once it has held the thread for too long.

/** In milliseconds, as are the next two. */
const DEFAULT_LIMIT = 5000;
/** What ran away once may be called again and again, as by a plot, so it then gets little time. */
const LIMIT_AFTER_OVERRUN = 250;
const BREATH_EVERY = 30;
/** Reading the clock costs more than a simple loop's body, so it is read once in up to this many calls. */
const LONGEST_STRIDE = 256;

export class Stopped extends Error {
  override name = "Stopped";
}

export class Guard {
  /** Counts the stops. An async function that began before the latest one may not go on. */
  epoch = 0;
  readonly #onOverrun: (error: Error) => void;
  readonly #channel = new MessageChannel();
  #limit = DEFAULT_LIMIT;
  #hasOverrun = false;
  /** Thrown by every check until the thread is given back, so that no catch can keep a loop alive. */
  #overrun: Error | undefined;
  #busySince: number | undefined;
  #lastReading = 0;
  #stride = 1;
  #countdown = 1;
  #paused: (() => void)[] = [];

  constructor(onOverrun: (error: Error) => void) {
    this.#onOverrun = onOverrun;
    this.#channel.port1.onmessage = () => this.#rest();
  }

  setLimit(seconds: number): void {
    if (typeof seconds !== "number" || !(seconds > 0)) {
      throw new RangeError("setTimeLimit takes a number of seconds above 0, such as 60.");
    }
    this.#limit = seconds * 1000;
  }

  /** Gives a new run the whole of the limit. */
  forgive(): void {
    this.#hasOverrun = false;
    this.#rest();
  }

  stop(): void {
    this.epoch++;
  }

  tick(): void {
    if (--this.#countdown > 0) return;
    const limit = this.#hasOverrun ? LIMIT_AFTER_OVERRUN : this.#limit;
    if (!this.#overrun && this.#busyTime() <= limit) return;
    this.#countdown = 0;
    this.#overrun ??= new Stopped(
      `This ran for ${this.#limit / 1000} s without a pause. If it is no endless loop, call setTimeLimit(60) first.`,
    );
    if (!this.#hasOverrun) this.#onOverrun(this.#overrun);
    this.#hasOverrun = true;
    throw this.#overrun;
  }

  isDue(epoch: number): boolean {
    if (this.#overrun) throw this.#overrun;
    return epoch !== this.epoch || (--this.#countdown <= 0 && this.#busyTime() > BREATH_EVERY);
  }

  async pause(epoch: number): Promise<void> {
    this.resume(epoch, undefined);
    await new Promise<void>((resolve) => this.#paused.push(resolve));
    this.resume(epoch, undefined);
  }

  resume<Value>(epoch: number, value: Value): Value {
    if (epoch !== this.epoch) throw new Stopped("The cell was stopped.");
    return value;
  }

  #busyTime(): number {
    const now = Date.now();
    if (this.#busySince === undefined) {
      this.#busySince = now;
      // It arrives only once the thread is free.
      this.#channel.port2.postMessage(null);
    }
    this.#stride = now - this.#lastReading > 2 ? 1 : Math.min(2 * this.#stride, LONGEST_STRIDE);
    this.#countdown = this.#stride;
    this.#lastReading = now;
    return now - this.#busySince;
  }

  #rest(): void {
    this.#busySince = this.#overrun = undefined;
    this.#countdown = this.#stride = 1;
    for (const resolve of this.#paused.splice(0)) resolve();
  }
}
