// Runs compiled code in the sandbox, and shows what it prints.
import { transform } from "sucrase";
import { createElement } from "./dom";
import { maxLines } from "./sandbox/reports";
import type { Level, Report } from "./sandbox/reports";

const maxSeconds = 10;

/** Removes types, JSX and imports, and keeps each line where it is. */
function toScript(code: string): string {
  return transform(code, {
    transforms: ["typescript", "jsx", "imports"],
    disableESTransforms: true,
    production: true,
    jsxPragma: "__jsx",
    jsxFragmentPragma: "__fragment",
  }).code;
}

export class Runner {
  #finish: ((status: string) => void) | undefined;

  constructor(
    readonly output: HTMLElement,
    readonly onStatus: (status: string, isRunning: boolean) => void,
  ) {}

  /** Ends the run, if there is one. */
  stop(status: string): void {
    this.#finish?.(status);
  }

  /** Ends the run and removes what it printed. */
  clear(status: string): void {
    this.stop(status);
    this.output.replaceChildren();
    this.onStatus(status, false);
  }

  run(code: string): void {
    this.clear("");
    try {
      this.#start(toScript(code));
    } catch (error) {
      this.#print("error", String(error));
      this.onStatus("Failed", false);
    }
  }

  #print(level: Level, text: string): void {
    this.output.append(createElement("div", level, text));
  }

  #start(script: string): void {
    const frame = Object.assign(document.createElement("iframe"), { hidden: true });
    frame.sandbox.add("allow-scripts");
    frame.src = "sandbox.html";
    const { port1: port, port2: workerPort } = new MessageChannel();
    frame.onload = () => frame.contentWindow?.postMessage(script, "*", [workerPort]);

    const timer = setTimeout(() => this.stop(`Stopped after ${maxSeconds} s`), maxSeconds * 1000);
    this.#finish = (status) => {
      this.#finish = undefined;
      clearTimeout(timer);
      port.onmessage = null;
      port.close();
      // The worker ends with the frame that owns it.
      frame.remove();
      this.onStatus(status, false);
    };
    port.onmessage = ({ data: report }: MessageEvent<Report>) => {
      if (report.kind === "end") this.stop(report.hasFailed ? "Failed" : "Finished");
      else if (this.output.childElementCount < maxLines) this.#print(report.level, report.text);
      else this.stop(`Stopped after ${maxLines} lines`);
    };
    document.body.append(frame);
    this.onStatus("Running…", true);
  }
}
