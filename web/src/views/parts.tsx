// Small pieces that several views share.

import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Icon, type IconName } from "./icon";

interface ButtonProps {
  icon?: IconName;
  look?: "primary" | "quiet";
  /** For a button whose text does not say all. */
  label?: string;
  onClick(): void;
  children?: ComponentChildren;
}

export function Button({ icon, look, label, onClick, children }: ButtonProps) {
  // The second half of a double click would hit what has moved here, such as the next load case's "Remove".
  const once = (event: MouseEvent) => event.detail < 2 && onClick();
  return (
    <button type="button" class={`button ${look ?? ""}`} aria-label={label} title={label} onClick={once}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** The head of a view. It takes the focus, so that the keyboard and a screen reader follow the user there. */
export function Heading({ title, about, children }: { title: string; about: string; children?: ComponentChildren }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <header class="heading">
      <div>
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        <p class="aside">{about}</p>
      </div>
      <div class="actions">{children}</div>
    </header>
  );
}

export function Switch<Name extends string>(props: { names: Name[]; chosen: Name; onChoose(name: Name): void }) {
  return (
    <div class="switch">
      {props.names.map((name) => (
        <button type="button" key={name} aria-pressed={name === props.chosen} onClick={() => props.onChoose(name)}>
          {name}
        </button>
      ))}
    </div>
  );
}

/** The library's sentences start small, and put keys and values between backticks. */
export function Prose({ text }: { text: string }) {
  const sentence = text.replace(/^[a-z](?=[a-z]*[ ,])/, (letter) => letter.toUpperCase());
  return <>{sentence.split(/`([^`]+)`/).map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part))}</>;
}

export function Notes({ title, lines }: { title: string; lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <section class="card notes">
      <h2>{title}</h2>
      <ul>
        {lines.map((line) => (
          <li key={line}>
            <Prose text={line} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Dialog(props: { title: string; onClose(): void; children: ComponentChildren }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
    };
  }, []);
  return (
    <dialog ref={dialog} aria-label={props.title} onCancel={props.onClose}>
      <h2>{props.title}</h2>
      {props.children}
    </dialog>
  );
}
