import { type ReactNode, useId } from "react";
import "./dialogs.css";

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly hint?: string;
}

interface OptionsProps<Value extends string> {
  readonly legend: string;
  readonly options: readonly Option<Value>[];
  readonly value: Value;
  onChange(value: Value): void;
}

/** One choice among a few, each with a line that says what it is for. */
export function Options<Value extends string>({ legend, options, value, onChange }: OptionsProps<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset className="file-options">
      <legend>{legend}</legend>
      {options.map((option) => (
        <label key={option.value} className="file-option">
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          {option.label}
          {option.hint && <span className="muted small">{option.hint}</span>}
        </label>
      ))}
    </fieldset>
  );
}
