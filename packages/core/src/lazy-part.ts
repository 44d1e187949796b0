import { messageOf, PlotError } from "./errors.ts";

/** Code that loads once. After a failure, the next request tries again. */
export class LazyPart<Module> {
  /** Set once it has loaded. */
  module: Module | undefined;
  private loading: Promise<Module> | undefined;

  constructor(
    private readonly name: string,
    private readonly importModule: () => Promise<Module>,
  ) {}

  get(): Promise<Module> {
    this.loading ??= this.importModule().then(
      (module) => (this.module = module),
      (cause: unknown) => {
        this.loading = undefined;
        const cure = "Check the connection, and that all of claryplot's files are served together.";
        const message = `Could not load ${this.name} (${messageOf(cause)}). ${cure}`;
        throw new PlotError("load-failed", message, { cause });
      },
    );
    return this.loading;
  }
}
