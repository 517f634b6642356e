import type { ReactNode } from "react";
import "./kit/base.css";
import "./app.css";
import { Canvas } from "./canvas/Canvas";
import { Files } from "./files/Files";
import { Hud } from "./hud/Hud";
import { Learn } from "./lessons/Learn";
import { Popups } from "./Popups";
import { useThemeVariables } from "./useThemeVariables";

export function App(): ReactNode {
  useThemeVariables();
  return (
    <main className="app">
      <h1 className="visually-hidden">Streetguard</h1>
      <div className="stage">
        <Canvas />
        <Hud />
      </div>
      <div className="dock">
        <Learn />
      </div>
      <Files />
      <Popups />
    </main>
  );
}
