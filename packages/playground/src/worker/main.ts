import type { Answer, Question } from "../messages.js";
import { type Analysed, answerTo } from "./analysis.js";

let last: Analysed | undefined;

addEventListener("message", async ({ data: question }: MessageEvent<Question>) => {
  const { revision, selected } = question;
  if (last?.answer.revision !== revision) last = await answerTo(question);
  postMessage({
    ...last.answer,
    bytes: last.views?.hex(selected),
    notation: last.views?.notation(selected),
  } satisfies Answer);
});
