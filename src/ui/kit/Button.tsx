import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import "./button.css";

interface ButtonProps extends ComponentProps<"button"> {
  readonly variant?: "plain" | "primary" | "quiet" | "danger";
  readonly size?: "normal" | "small";
  readonly icon?: LucideIcon;
}

export function Button({
  variant = "plain",
  size = "normal",
  icon: Icon,
  className = "",
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${className}`} data-variant={variant} data-size={size} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** The tooltip, where it says more than the label. */
  readonly tip?: string;
  readonly tipSide?: "below" | "above" | "left" | "below-start" | "above-start";
}

export function IconButton({
  label,
  tip = label,
  tipSide = "below",
  className = "",
  ...rest
}: IconButtonProps): ReactNode {
  return (
    <Button
      variant="quiet"
      className={`icon-button ${className}`}
      aria-label={label}
      data-tip={tip}
      data-tip-side={tipSide}
      {...rest}
    />
  );
}
