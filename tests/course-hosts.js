// What Canvas and Moodle hand a lecturer, written out from the forms in docs/develop/marking.md.
// A student is { number, given, family }.

const quoted = (cell, delimiter) =>
  cell.includes(delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;

export function csv(rows, delimiter = ",") {
  return rows
    .map((row) => `${row.map((cell) => quoted(String(cell), delimiter)).join(delimiter)}\n`)
    .join("");
}

export const studentNumber = ({ number }) => String(20250000 + number);
const fullName = ({ given, family }) => `${given} ${family}`;
const address = ({ number }) => `s${number}@example.org`;

export const canvas = {
  /** `link` is a hand-in that was pasted, where `file` is one that was uploaded. */
  submission({ number, given, family }, { file, link, isLate }) {
    const name = `${family}${given}`.toLowerCase().replace(/[^\p{L}\p{N}_]/gu, "");
    const start = `${name}${isLate ? "_LATE" : ""}_${5000 + number}`;
    return link
      ? [`${start}_link.html`, `<meta http-equiv="Refresh" content="0; url=${link}"><a href="${link}">Go</a>`]
      : [`${start}_${90000 + number}_answers.json`, file];
  },
  gradebook(students, scoreOf = () => "") {
    const headings = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"];
    const row = (student) => [
      ...[
        `${student.family}, ${student.given}`,
        5000 + student.number,
        studentNumber(student),
        `s${student.number}`,
      ],
      ...["Posets, group A", "7.50", scoreOf(student), "75.00"],
    ];
    return [
      [...headings, "Week 10 (410)", "Week 1 (401)", "Current Score (2025)"],
      ["", "", "", "", "", "Manual Posting", "", ""],
      ["    Points Possible", "", "", "", "", "10.00", "15.00", "(read only)"],
      ...students.map(row),
    ];
  },
};

export const moodle = {
  submission(student, { file, link }) {
    const start = `${fullName(student).replace("'", "")}_${700 + student.number}_assignsubmission`;
    return link
      ? [`${start}_onlinetext/onlinetext.html`, `<!DOCTYPE html><html><body><p>${link}</p></body></html>`]
      : [`${start}_file/answers.json`, file];
  },
  worksheet(students, scoreOf = () => "") {
    const row = (student) => [
      ...[
        `Participant ${700 + student.number}`,
        fullName(student),
        address(student),
        "Submitted for grading",
      ],
      ...[scoreOf(student), "15.00", "Yes", "Friday, 3 October 2025, 9:15 AM", "-"],
    ];
    return [
      [
        ...[
          "Identifier",
          "Full name",
          "Email address",
          "Status",
          "Grade",
          "Maximum grade",
          "Grade can be changed",
        ],
        ...["Last modified (submission)", "Last modified (grade)"],
      ],
      ...students.map(row),
    ];
  },
  gradebook(students, scoreOf = () => "") {
    const row = (student) => [
      ...[student.given, student.family, studentNumber(student), "", "", address(student)],
      ...["7.50", scoreOf(student) || "-", "7.50", "1759482900"],
    ];
    return [
      [
        ...["First name", "Last name", "ID number", "Institution", "Department", "Email address"],
        ...["Assignment: Week 10 (Real)", "Assignment: Week 1 (Real)", "Course total (Real)"],
        "Last downloaded from this course",
      ],
      ...students.map(row),
    ];
  },
};
