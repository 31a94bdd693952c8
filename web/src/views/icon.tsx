const PATHS = {
  tick: "m3 8.5 3.2 3.2L13 4.8",
  cross: "m4 4 8 8m0-8-8 8",
  alert: "M8 2 1.5 13.5h13zM8 6.5v3m0 2v.01",
  query: "M5.5 5.8a2.5 2.5 0 1 1 3.8 2.1C8.5 8.4 8 8.9 8 9.8M8 12.6v.01",
  dash: "M4 8h8",
  info: "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 7.5V11m0-6v.01",
  lock: "M3.5 7h9v7h-9zm2 0V4.5a2.5 2.5 0 0 1 5 0V7",
  plus: "M8 3v10M3 8h10",
  save: "M8 2v8m-3-3 3 3 3-3M2.5 11v2.5h11V11",
  open: "M1.5 3h4.5l1.5 2h7v8h-13z",
  table: "M2 3h12v10H2zm0 3.5h12M6 3v10m4-10v10",
  page: "M3.5 1.5h6l3 3v10h-9zM6 8h4m-4 3h4",
  flask: "M5.5 2h5m-4 0v4.5L3 13.5h10L9.5 6.5V2M4.5 10.5h7",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Logo() {
  return (
    <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
      <circle cx="16" cy="16" r="14.5" stroke-width="1.5" />
      <circle cx="16" cy="16" r="11.46" stroke-width="2.6" stroke-dasharray="0 6" />
      <path d="m11.5 16.3 3.2 3.2 6-6.5" stroke-width="2.2" />
    </svg>
  );
}
