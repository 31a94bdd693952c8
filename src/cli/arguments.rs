//! The commands and their flags. Doc comments here become `--help`.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use super::duty::DutyArguments;
use crate::spec::BearingType;

/// Checks purchase specifications of wind turbine pitch and yaw bearings against NREL's guideline DG03
#[derive(Parser)]
#[command(
    name = "slewcheck",
    version,
    max_term_width = 110,
    after_help = "\
Examples:
  slewcheck init offer.yaml               Write a starter spec to fill in
  slewcheck check offer.yaml              Check it
  slewcheck compare offers                Set the offers in a folder side by side
  slewcheck report offer.yaml -o r.html   Write an audit report
  slewcheck explain case-core/yield       Read about a rule

Exit codes: 0 no error; 1 an error-level finding; 2 an input is unreadable or invalid, or no spec was found."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Check specs against every rule
    Check(CheckArguments),
    /// Set offers side by side, the best first
    Compare(CompareArguments),
    /// Draw the static and dynamic load curves, with the spec's load cases
    Curve(CurveArguments),
    /// Write an audit report as one HTML page
    Report(ReportArguments),
    /// Recompute a report from the inputs embedded in it
    Verify(VerifyArguments),
    /// Reduce simulated time series to a duty cycle and limit cases
    Duty(DutyArguments),
    /// Write a commented starter spec
    Init(InitArguments),
    /// List the rules and what they can see, or test a pack
    #[command(subcommand)]
    Rules(RulesCommand),
    /// Tell what a rule checks, and why
    #[command(after_help = "Example:\n  slewcheck explain case-core/yield")]
    Explain {
        /// The rule's id
        rule: String,
        #[command(flatten)]
        setup: Setup,
    },
    /// Print a JSON Schema
    #[command(after_help = "Example:\n  slewcheck schema spec > slewcheck.schema.json")]
    Schema {
        /// Of which kind of file
        #[arg(value_enum, default_value_t = SchemaKind::Spec)]
        kind: SchemaKind,
    },
    /// Print a script that completes commands in a shell
    #[command(after_help = "Example:\n  source <(slewcheck completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args, Default)]
pub struct Setup {
    /// Judge under this profile, whatever the specs name: dg03-2009, dg03-2000, abma-11, timken-1984 or the config's own
    #[arg(long, value_name = "NAME")]
    pub profile: Option<String>,
    /// Add the rule packs in this folder or file; may be repeated
    #[arg(long, value_name = "DIR")]
    pub rules: Vec<PathBuf>,
    /// Use this config [default: .slewcheck.yaml in the working folder or the nearest above it]
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck check offer.yaml
  slewcheck check offers --strict --format concise
  slewcheck check offer.yaml --profile dg03-2000
  slewcheck check --format sarif > slewcheck.sarif")]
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

#[derive(Args)]
#[command(
    after_help = "Examples:\n  slewcheck compare offer-a.yaml offer-b.yaml\n  slewcheck compare offers --format csv > offers.csv"
)]
pub struct CompareArguments {
    /// The offers, or folders of them
    #[arg(value_name = "SPEC", required = true)]
    pub paths: Vec<PathBuf>,
    /// How to print the comparison
    #[arg(long, value_enum, default_value_t = CompareFormat::Human)]
    pub format: CompareFormat,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CompareFormat {
    Human,
    Json,
    Csv,
    Markdown,
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  slewcheck curve offer.yaml --output curves.svg\n  slewcheck curve offer.yaml --life \"1000000 rev\" --format csv"
)]
pub struct CurveArguments {
    /// A spec of a pitch or yaw bearing
    pub spec: PathBuf,
    /// The basic life on the dynamic curve
    #[arg(long, default_value = "30000 rev")]
    pub life: String,
    /// How to give the curves [default: by the output's extension, or svg]
    #[arg(long, value_enum)]
    pub format: Option<CurveFormat>,
    /// Write to this file [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CurveFormat {
    Svg,
    Csv,
    Json,
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  slewcheck report offer.yaml --output offer.html\n  slewcheck report offers --output tender.html --date 2027-01-15"
)]
pub struct ReportArguments {
    /// The specs, or folders of them
    #[arg(value_name = "SPEC", required = true)]
    pub paths: Vec<PathBuf>,
    /// The HTML file to write
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// Date the report, and judge waivers as of that day [default: from SOURCE_DATE_EPOCH, or today if a waiver needs it]
    #[arg(long, value_name = "YYYY-MM-DD")]
    pub date: Option<jiff::civil::Date>,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck verify offer.html
  slewcheck verify offer.html --against .

Exit codes: 0 the report is consistent; 1 something differs; 2 the file is not a report. This is no signature.")]
pub struct VerifyArguments {
    /// A report that slewcheck wrote
    #[arg(value_name = "FILE")]
    pub report: PathBuf,
    /// Also tell whether the files in this folder are still those reported on
    #[arg(long, value_name = "DIR")]
    pub against: Option<PathBuf>,
}

#[derive(Args)]
#[command(after_help = "Examples:\n  slewcheck init\n  slewcheck init yaw.yaml --type cross-roller")]
pub struct InitArguments {
    /// The spec to write. An existing file is never overwritten
    #[arg(value_name = "FILE", default_value = "bearing.yaml")]
    pub path: PathBuf,
    /// The bearing's type
    #[arg(long = "type", value_name = "TYPE", value_enum, default_value_t = BearingType::FourPointBall)]
    pub bearing_type: BearingType,
}

impl ValueEnum for BearingType {
    fn value_variants<'a>() -> &'a [Self] {
        &BearingType::ALL
    }

    fn to_possible_value(&self) -> Option<clap::builder::PossibleValue> {
        Some(self.name().into())
    }
}

#[derive(Subcommand)]
#[command(
    after_help = "Examples:\n  slewcheck rules list\n  slewcheck rules facts\n  slewcheck rules test company-rules"
)]
pub enum RulesCommand {
    /// List every rule with its severity
    List(ListArguments),
    /// List the facts that rules can use
    Facts(ListArguments),
    /// List the keys of a spec, which rules see under `spec.`
    Keys(ListArguments),
    /// Run the examples that rule packs carry
    Test {
        /// A pack or a folder of them [default: the built-in rules]
        #[arg(value_name = "DIR")]
        packs: Option<PathBuf>,
    },
}

#[derive(Args)]
pub struct ListArguments {
    /// How to print the list
    #[arg(long, value_enum, default_value_t = ListFormat::Human)]
    pub format: ListFormat,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ListFormat {
    Human,
    Markdown,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum SchemaKind {
    Spec,
    Rules,
    Config,
    Output,
}
