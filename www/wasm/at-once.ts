// How engine.js readies the wasm. It may not wait for anything: WebKit lets a second importer of a module with
// a top-level await run before that module has finished (https://bugs.webkit.org/show_bug.cgi?id=242740).
import engine from "inline:engine";
import transcoder from "inline:transcoder";
import { unzlibSync } from "fflate";
import { initSync } from "../generated/hasse_lab.js";
import { bytesOf } from "./base64.ts";
import { checkKnownAnswers } from "./known-answers.ts";
import { useTranscoder } from "./transcoder.ts";

initSync({ module: unzlibSync(bytesOf(engine)) });
checkKnownAnswers();
useTranscoder(() => unzlibSync(bytesOf(transcoder)));
