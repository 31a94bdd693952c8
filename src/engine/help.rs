//! What to do about a finding: a list of steps, each of which knows whom it is for.

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// Things to ask the supplier for, any one of which would do, such as `a core of 273 HB or more`.
    AskForAny(Vec<String>),
    /// A request to the supplier, as the words that follow "ask".
    Ask(String),
    /// Holds for buyer and supplier alike.
    ToBoth(String),
    /// Never reaches the supplier.
    ToBuyer(String),
}

impl Step {
    /// A rule's `help`, which is a request to the supplier if its first word is "ask".
    pub fn from_help(help: String) -> Step {
        match help.split_once(' ') {
            Some(("ask" | "Ask", request)) => Step::Ask(request.to_owned()),
            _ => Step::ToBoth(help),
        }
    }

    pub fn is_request(&self) -> bool {
        matches!(self, Step::AskForAny(_) | Step::Ask(_))
    }

    /// As the buyer reads it, with a line for each choice.
    fn lines(&self) -> Vec<String> {
        match self {
            Step::AskForAny(choices) => {
                let line = |(index, choice): (usize, &String)| {
                    let start = if index == 0 { "ask for" } else { "or" };
                    let end = if index + 1 < choices.len() { "," } else { "" };
                    format!("{start} {choice}{end}")
                };
                choices.iter().enumerate().map(line).collect()
            }
            Step::Ask(request) => vec![format!("ask {request}")],
            Step::ToBoth(text) | Step::ToBuyer(text) => vec![text.clone()],
        }
    }
}

#[derive(Debug, Default)]
pub struct Help {
    steps: Vec<Step>,
    /// Stored, since the library returns it as a `&str`.
    one_line: String,
}

impl Help {
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn lines(&self) -> Vec<String> {
        self.steps.iter().flat_map(Step::lines).collect()
    }

    /// All of it on one line.
    pub fn as_str(&self) -> &str {
        &self.one_line
    }
}

impl FromIterator<Step> for Help {
    fn from_iter<I: IntoIterator<Item = Step>>(steps: I) -> Help {
        let steps: Vec<Step> = steps.into_iter().collect();
        let one_line = steps.iter().map(|step| step.lines().join(" ")).collect::<Vec<_>>().join("; ");
        Help { steps, one_line }
    }
}

impl From<Step> for Help {
    fn from(step: Step) -> Help {
        Help::from_iter([step])
    }
}
