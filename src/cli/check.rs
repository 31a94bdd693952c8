//! `slewcheck check`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::setup::Setup;
use super::streams::{Outcome, Stdout};
use crate::jobs;
use crate::output::{Concise, Github, Human, Json, Junit, Reporter, Repository, Sarif};

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck check offer.yaml
  slewcheck check offers --strict --format concise
  slewcheck check offer.yaml --profile dg03-2000
  slewcheck check --output slewcheck.sarif")]
pub struct CheckArguments {
    /// Specs, or folders to search for them [default: the config's paths, or the working folder]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// How to print the results
    #[arg(long, value_enum, default_value_t = CheckFormat::Human)]
    pub format: CheckFormat,
    /// Exit with 1 on warnings too
    #[arg(long)]
    pub strict: bool,
    /// Exit with 0 if there is no spec at all, as a hook should before the first is written
    #[arg(long)]
    pub allow_no_spec: bool,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CheckFormat {
    Human,
    Concise,
    Json,
    Sarif,
    Junit,
    Github,
}

pub fn run(arguments: &CheckArguments, stdout: &mut Stdout) -> Outcome {
    let checker = arguments.setup.checker()?;
    let workspace = std::env::var_os("GITHUB_WORKSPACE").map(PathBuf::from);
    let repository = || Repository::around(checker.files.clone(), workspace.as_deref());
    let reporter: &dyn Reporter = match arguments.format {
        CheckFormat::Human => &Human(stdout.terminal),
        CheckFormat::Concise => &Concise,
        CheckFormat::Json => &Json::default(),
        CheckFormat::Sarif => &Sarif(repository()),
        CheckFormat::Junit => &Junit { is_strict: arguments.strict },
        CheckFormat::Github => &Github(repository()),
    };
    let is_spec_needed = !arguments.allow_no_spec;
    let tally =
        jobs::check::check(&checker, &arguments.paths, is_spec_needed, reporter, &mut |text| stdout.write(text))?;
    Ok(tally.exit_code(arguments.strict))
}
