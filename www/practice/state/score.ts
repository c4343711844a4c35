// A score runs from 0 to 1, and has one written form for students, lecturers and spreadsheets.

export function meanOf(scores: number[]): number {
  return scores.reduce((sum, score) => sum + score, 0) / (scores.length || 1);
}

/** To two decimal places, which is what Canvas and Moodle show. A half goes up, even if it is a rounding error short. */
export function pointsFor(score: number, outOf: number): number {
  return Math.round(score * outOf * 100 + 1e-7) / 100;
}

export function percent(score: number): string {
  return `${pointsFor(score, 100)}%`;
}
