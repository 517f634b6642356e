import { currentAnswer, shownWatch } from "../selectors";
import type { Editor } from "../state";
import { chromeOf, setMarks, showTab } from "./chrome";

/** Milliseconds without an edit after which the panels catch up. Sooner, they would flicker during a drag. */
export const SETTLE_AFTER = 120;

/** Keeps the panels' state in step with the editor's, from now on. */
export function followEditor(editor: Editor): void {
  const chrome = chromeOf(editor);
  let pause: ReturnType<typeof setTimeout> | undefined;

  function settle(): void {
    const state = editor.store.getState();
    const answer = currentAnswer(state);
    if (pause !== undefined || !answer) return;
    const nearMisses = answer.nearMisses ?? chrome.getState().settled?.nearMisses ?? [];
    chrome.setState({
      current: true,
      settled: { answer, watch: shownWatch(state), colours: state.colours, nearMisses },
    });
  }

  function resume(): void {
    clearTimeout(pause);
    pause = undefined;
    settle();
  }

  editor.store.subscribe((state, previous) => {
    const loaded = state.loads !== previous.loads;
    const edited = !loaded && state.drawing !== previous.drawing;
    if (loaded || edited || state.checking !== previous.checking) {
      clearTimeout(pause);
      pause = edited ? setTimeout(resume, SETTLE_AFTER) : undefined;
      chrome.setState(loaded ? { current: false, settled: null } : { current: false });
      setMarks(editor, null);
      settle();
    } else if (state.answer !== previous.answer || state.planHidden !== previous.planHidden) settle();

    if (state.refusal && !previous.refusal) chrome.setState({ current: false, settled: null });
    const { picture } = state.drawing;
    if (edited && picture && picture.source !== previous.drawing.picture?.source) showTab(editor, "drawing");
  });
  settle();
}
