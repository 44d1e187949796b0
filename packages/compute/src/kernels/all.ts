// Every kernel, for the worker. No plot imports this, so a bundle keeps only the kernels that it uses.
export {};
