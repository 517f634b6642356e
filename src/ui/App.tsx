import type { ReactNode } from "react";
import "./kit/base.css";
import "./app.css";
import { useThemeVariables } from "./useThemeVariables";

export function App(): ReactNode {
  useThemeVariables();
  return (
    <main className="app">
      <h1 className="visually-hidden">Streetguard</h1>
      <div className="stage" />
      <div className="dock" />
    </main>
  );
}
