import { lazy, type ReactNode, Suspense } from "react";
import { useEditorState } from "../context";

const LessonsDialog = lazy(() => import("./LessonsDialog"));

/** Opens lessons, puzzles and the gallery. It is part of the first view, so all that it shows is loaded on demand. */
export function Learn(): ReactNode {
  const dialog = useEditorState((state) => state.dialog);
  return <Suspense>{dialog === "lessons" && <LessonsDialog />}</Suspense>;
}
