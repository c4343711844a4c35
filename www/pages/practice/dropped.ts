// The files of a drop or a choice, each with the folders that it came in, since those may name its student.
import type { PlacedFile } from "../../practice/marking/parcels.ts";

export function placed(file: File): PlacedFile {
  return { path: file.webkitRelativePath || file.name, file };
}

export async function filesDropped({ items }: DataTransfer): Promise<PlacedFile[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (!entry?.isDirectory) return file ? [placed(file)] : [];
    // Chrome lists no dropped folder for a page that was opened from a disk.
    return filesIn(entry).catch(() => {
      throw new Error(`The browser would not open the folder “${entry.name}”. Use Choose a folder.`);
    });
  });
  return (await Promise.all(found)).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<PlacedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
    return [{ path: entry.fullPath.replace(/^\//, ""), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PlacedFile[] = [];
  // A folder is read a hundred entries at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (some.length === 0) return files;
    files.push(...(await Promise.all(some.map(filesIn))).flat());
  }
}
