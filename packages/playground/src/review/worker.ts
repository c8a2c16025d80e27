import type { State } from "../state/State.js";
import { reviewOf } from "./reviewOf.js";

addEventListener("message", ({ data }: MessageEvent<State>) => postMessage(reviewOf(data)));
