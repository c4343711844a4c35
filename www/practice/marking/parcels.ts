// The texts in what a lecturer brings: files, folders and zip archives.
import { unzipSync } from "fflate";
import { messageOf } from "../../workers/errors.ts";
import { MOST_BYTES } from "../state/packing.ts";

/** Of an archive, and of all that is unpacked from it. */
const MOST_ARCHIVE_BYTES = 256 << 20;
/** A gradebook may be larger than any hand-in. */
const MOST_TABLE_BYTES = 16 << 20;
/** A host's archive, a student's inside that, and one for luck. */
const DEEPEST = 3;

export interface PlacedFile {
  /** With the folders that it came in. */
  path: string;
  file: Blob;
}

/** One file's text, or why it has none. */
export interface Parcel {
  path: string;
  text: string;
  refusal?: string;
}

export function isTable(path: string): boolean {
  return /\.(csv|tsv|txt)$/i.test(path);
}

export async function parcelsIn({ path, file }: PlacedFile): Promise<Parcel[]> {
  if (isLitter(path)) return [];
  try {
    if (file.size > mostBytes(path)) return [tooLarge(path)];
    return opened(path, new Uint8Array(await file.arrayBuffer()), { bytes: MOST_ARCHIVE_BYTES }, 1);
  } catch (error) {
    return [{ path, text: "", refusal: `The browser could not read it. ${messageOf(error)}` }];
  }
}

function isArchive(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** Folders, and what an operating system leaves in them. */
function isLitter(path: string): boolean {
  return /(^|[\\/])(\.[^\\/]*|Thumbs\.db|desktop\.ini|)$|__MACOSX/.test(path);
}

function mostBytes(path: string): number {
  if (isArchive(path)) return MOST_ARCHIVE_BYTES;
  return isTable(path) ? MOST_TABLE_BYTES : MOST_BYTES;
}

function tooLarge(path: string): Parcel {
  const advice = isArchive(path) ? "so unpack it and bring its folder" : "which no hand-in is";
  return { path, text: "", refusal: `It is over ${mostBytes(path) >> 20} MB, ${advice}.` };
}

/** `room` is how much more may be unpacked. */
function opened(path: string, bytes: Uint8Array, room: { bytes: number }, depth: number): Parcel[] {
  const refused = (refusal: string): Parcel[] => [{ path, text: "", refusal }];
  if (String.fromCharCode(...bytes.subarray(0, 2)) !== "PK" || bytes[2] > 8)
    return [{ path, text: decoded(bytes) }];
  if (!isArchive(path))
    return refused("This is a document or a workbook. Paste a hand-in’s link, or export a gradebook as CSV.");
  if (depth > DEEPEST) return refused("This archive is inside too many others. Unpack it.");
  const left: Parcel[] = [];
  const inner = (name: string): string => `${path}/${repaired(name)}`;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (isLitter(name)) return false;
    if (originalSize > mostBytes(name)) left.push(tooLarge(inner(name)));
    else room.bytes -= originalSize;
    if (room.bytes < 0) throw new Error("It holds too much");
    return originalSize <= mostBytes(name);
  };
  try {
    const files = Object.entries(unzipSync(bytes, { filter }));
    if (files.length + left.length === 0) return refused("This archive is empty.");
    return [...files.flatMap(([name, content]) => opened(inner(name), content, room, depth + 1)), ...left];
  } catch {
    return refused(
      room.bytes < 0
        ? `It unpacks to over ${MOST_ARCHIVE_BYTES >> 20} MB, so unpack it and bring its folder.`
        : "This archive is damaged or cut short. Download it again, or unpack it and bring its folder.",
    );
  }
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Some programs write names in UTF-8 without saying so, and each byte then reads as a character. */
function repaired(name: string): string {
  const codes = Array.from(name, (character) => character.charCodeAt(0));
  return (codes.every((code) => code < 256) && asUtf8(Uint8Array.from(codes))) || name;
}

/** A byte order mark stays, so that a gradebook goes back as it came. */
function decoded(bytes: Uint8Array): string {
  const wide = { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" }[
    String.fromCharCode(...bytes.subarray(0, 2))
  ];
  return (!wide && asUtf8(bytes)) || new TextDecoder(wide ?? "windows-1252").decode(bytes);
}
