import { Icon, type IconName } from "./icon";

interface Look {
  tone: "good" | "bad" | "doubt" | "plain";
  icon: IconName;
}

const LOOKS: Record<string, Look> = {
  pass: { tone: "good", icon: "tick" },
  consistent: { tone: "good", icon: "tick" },
  fail: { tone: "bad", icon: "cross" },
  invalid: { tone: "bad", icon: "cross" },
  differs: { tone: "bad", icon: "cross" },
  unreadable: { tone: "bad", icon: "cross" },
  warning: { tone: "doubt", icon: "alert" },
  incomplete: { tone: "doubt", icon: "query" },
  unchecked: { tone: "doubt", icon: "query" },
  waived: { tone: "doubt", icon: "dash" },
  off: { tone: "plain", icon: "dash" },
};

export function lookOf(standing: string): Look {
  return LOOKS[standing] ?? { tone: "plain", icon: "info" };
}

/** A verdict or result as a word, a shape and a colour. One that rests on a trial always says so. */
export function Badge({ standing, isTrial = false }: { standing: string; isTrial?: boolean }) {
  const { tone, icon } = lookOf(standing);
  return (
    <span class={`badge ${isTrial ? "trial" : tone}`}>
      <Icon name={icon} />
      <span>{isTrial ? `${standing} in trial` : standing}</span>
    </span>
  );
}
