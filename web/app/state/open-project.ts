import { readProject } from '../../lib/scenario/document.ts';
import { savedText } from '../../lib/unicode.ts';
import type { Session } from './session.ts';

export async function openProject(session: Session, file: File): Promise<void> {
  try {
    await session.openDocument(readProject(savedText(new Uint8Array(await file.arrayBuffer())), file.name));
  } catch (error) {
    session.report('This file cannot be opened', error);
  }
}
