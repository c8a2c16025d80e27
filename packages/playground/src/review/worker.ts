import type { State } from "../state/State.js";
import { review } from "./review.js";

addEventListener("message", ({ data }: MessageEvent<State>) => postMessage(review(data)));
