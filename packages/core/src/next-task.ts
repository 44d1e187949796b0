// What this asks of its surroundings, every JavaScript runtime has, or every one with a document.
declare const document: unknown;
declare function setTimeout(callback: () => void): unknown;
declare const MessageChannel: new () => {
  readonly port1: { onmessage: () => void; close(): void };
  readonly port2: { postMessage(message: null): void };
};

/** Lets the thread do something else. In a page this uses a message, since a hidden tab holds timers back. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    // Node would run message after message before any of its timers.
    if (typeof document === "undefined") return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
