import type { Answer, Question } from "../messages.js";

/** The worker's code, which the build puts here so that the page is one file. */
declare const WORKER_SOURCE: string;

/** Work on an outdated question is given this long to end by itself. */
const PATIENCE = 400;

/** Asks the worker one question at a time, and always the latest. */
export class Analyst {
  private readonly address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  private worker: Worker | undefined;
  private isBusy = false;
  private waiting: Question | undefined;
  private timer: number | undefined;

  constructor(private readonly onAnswer: (answer: Answer) => void) {}

  ask(question: Question): void {
    clearTimeout(this.timer);
    this.waiting = this.isBusy ? question : undefined;
    if (this.isBusy) {
      this.timer = window.setTimeout(() => {
        this.stop();
        this.ask(question);
      }, PATIENCE);
      return;
    }
    this.isBusy = true;
    this.worker ??= new Worker(this.address);
    this.worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      this.isBusy = false;
      if (this.waiting) this.ask(this.waiting);
      else this.onAnswer(data);
    };
    this.worker.onerror = ({ message }) => {
      this.stop();
      this.onAnswer({ revision: question.revision, status: `This cannot be shown: ${message}` });
    };
    this.worker.postMessage(question);
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }
}
