//! `slewcheck curve`.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;

use super::setup::Setup;
use super::streams::{self, Outcome, Stdout};
use crate::engine::{Checker, Settings};
use crate::input::Recorder;
use crate::jobs::curve::{CurveFormat, curve};
use crate::units::{Kind, Notation, Revolutions, Worst, read_quantity};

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

pub fn run(arguments: &CurveArguments, stdout: &mut Stdout) -> Outcome {
    let notation = Notation { unit: Some(Kind::Revolutions.base()), ..Notation::default() };
    let life = read_quantity(&arguments.life, Kind::Revolutions, Worst::Neither, notation)
        .map_err(|reason| format!("--life: {reason}"))?
        .value;
    if life < 1.0 {
        return Err("--life: must be at least 1 rev".to_owned().into());
    }
    let settings = arguments.setup.settings();
    let inputs = Arc::new(Recorder::new(settings.files.clone()));
    let checker = Checker::new(&Settings { files: inputs.clone(), ..settings })?;
    let output = arguments.output.as_deref();
    let format = arguments.format.or_else(|| streams::format_of(output)).unwrap_or(CurveFormat::Svg);
    let drawing = curve(&checker, &arguments.spec, Revolutions(life))?;
    streams::protect_inputs(output, |path| inputs.has_read(path))?;
    streams::tell(&drawing.remarks);
    stdout.deliver(&drawing.written_as(format), output)?;
    Ok(0)
}
