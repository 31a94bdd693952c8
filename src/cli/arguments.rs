//! The commands. Doc comments here become `--help`.

use clap::{Parser, Subcommand};

use super::check::CheckArguments;
use super::compare::CompareArguments;
use super::curve::CurveArguments;
use super::duty::DutyArguments;
use super::form::FormArguments;
use super::init::InitArguments;
use super::life::LifeArguments;
use super::query::QueryArguments;
use super::report::ReportArguments;
use super::rules::RulesCommand;
use super::schema::SchemaKind;
use super::setup::Setup;
use super::verify::VerifyArguments;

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
    /// Write the data sheet that a tender's suppliers fill in
    Form(FormArguments),
    /// Write what to send to one supplier about its offer
    Query(QueryArguments),
    /// Draw the static and dynamic load curves, with the spec's load cases
    Curve(CurveArguments),
    /// Write an audit report as one HTML page
    Report(ReportArguments),
    /// Tell whether a report is intact, and whether today's calculation agrees
    Verify(VerifyArguments),
    /// Reduce simulated time series to a duty cycle and limit cases
    Duty(DutyArguments),
    /// Find the fatigue life from every time step of simulated time series
    Life(LifeArguments),
    /// Write a commented starter: a spec, a tender, or an offer for one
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
    #[command(after_help = "Example:\n  slewcheck schema spec --output slewcheck.schema.json")]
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
    /// Print the licences of the third-party packages in this program
    #[command(alias = "licences", after_help = "Example:\n  slewcheck licenses --output notices.txt")]
    Licenses,
}
