import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ReactNode, useState } from "react";
import { IconButton } from "./Button";
import { DialogNotices } from "./Notices";
import "./dialog.css";

interface DialogProps {
  readonly title: string;
  readonly description?: string;
  /** `bare` has no visible heading and no padding, and hangs from the top, as a palette does. */
  readonly size?: "normal" | "wide" | "bare";
  /** Buttons, the main one last. */
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
  onClose(): void;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, description, size = "normal", footer, children, onClose }: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement);
  const returnFocus = (event: Event): void => {
    event.preventDefault();
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <div className="dialog-backdrop" data-size={size}>
          <Primitive.Content
            className="dialog"
            onCloseAutoFocus={returnFocus}
            {...(description ? {} : { "aria-describedby": undefined })}
          >
            <div className={size === "bare" ? "visually-hidden" : "dialog-heading stack tight"}>
              <Primitive.Title>{title}</Primitive.Title>
              {description && <Primitive.Description className="muted">{description}</Primitive.Description>}
            </div>
            {children && <div className="dialog-body stack">{children}</div>}
            {size !== "bare" && <DialogNotices />}
            {footer && <div className="dialog-footer row wrap">{footer}</div>}
            {size !== "bare" && (
              <IconButton className="dialog-close" icon={X} label="Close" data-tip={undefined} onClick={onClose} />
            )}
          </Primitive.Content>
        </div>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
