import { Check, Copy } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { messageOf } from "../../common/refusal";
import { exportAs } from "../../editor/files/export";
import { fragmentFor } from "../../editor/files/links";
import { useEditor, useEditorState } from "../context";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { Field } from "../kit/Field";
import { Progress } from "../kit/Progress";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function LinkField({ link }: { readonly link: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean | null>(null);

  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      setCopied(false);
    }
  }

  const hint = LOOPBACK.test(location.hostname)
    ? "Streetguard runs on this computer, so the link opens only here. For others, save a file."
    : "Whoever opens it gets a copy of their own.";
  const error = copied === false ? "The browser did not allow copying. The link is selected: copy it yourself." : null;
  return (
    <Field label="Link" hint={hint} error={error}>
      {(control) => (
        <div className="row">
          <input {...control} ref={input} className="input grow" readOnly value={link} />
          <Button variant="primary" icon={copied ? Check : Copy} onClick={copy}>
            {copied ? "Copied" : "Copy link"}
          </Button>
        </div>
      )}
    </Field>
  );
}

export default function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const editor = useEditor();
  const drawing = useEditorState((state) => state.drawing);
  const [made, setMade] = useState<{ link: string } | { refusal: string } | null>(null);

  useEffect(() => {
    const making = new AbortController();
    fragmentFor(editor, drawing, making.signal).then(
      (fragment) => setMade({ link: new URL(fragment, location.href).href }),
      (error: unknown) => making.signal.aborted || setMade({ refusal: messageOf(error) }),
    );
    return () => making.abort();
  }, [editor, drawing]);

  function saveFile(): void {
    onClose();
    void exportAs(editor, "streetguard");
  }

  return (
    <Dialog
      title="Share a link"
      description="The whole drawing is in the link itself. Nothing is uploaded."
      footer={
        <Button variant={made && "refusal" in made ? "primary" : "plain"} onClick={saveFile}>
          Save to a file
        </Button>
      }
      onClose={onClose}
    >
      {!made && <Progress label="Making the link" />}
      {made && ("link" in made ? <LinkField link={made.link} /> : <p role="alert">{made.refusal}</p>)}
    </Dialog>
  );
}
