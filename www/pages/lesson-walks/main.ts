// The second part of the lesson. Its words are in lesson-walks.html, and its figures are the experiments' own panels.
import "../../element.ts";
import { startLesson } from "../lesson/start.ts";
import { coverage, degeneracy, lookAhead, needed, otherQuestions, resampling } from "./chapters.ts";

const CHAPTERS = {
  degeneracy,
  resampling,
  "look-ahead": lookAhead,
  coverage,
  needed,
  "other-questions": otherQuestions,
};

startLesson(CHAPTERS, "place-in-part-two");
