//! `slewcheck curve`.

use std::path::PathBuf;

use clap::Args;

use super::setup::Setup;
use super::streams::{self, Outcome, Stdout};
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
    /// How to print the curves
    #[arg(long, value_enum, default_value_t = CurveFormat::Svg)]
    pub format: CurveFormat,
    #[command(flatten)]
    pub setup: Setup,
}

pub fn run(arguments: &CurveArguments, stdout: &mut Stdout) -> Outcome {
    let notation = Notation { unit: Some(Kind::Revolutions.base()), ..Notation::default() };
    let life = read_quantity(&arguments.life, Kind::Revolutions, Worst::Neither, notation)
        .map_err(|reason| format!("--life: {reason}"))?
        .value;
    if life < 1.0 {
        return Err("--life: must be at least 1 rev".into());
    }
    let drawing = curve(&arguments.setup.checker()?, &arguments.spec, Revolutions(life))?;
    streams::tell(&drawing.remarks);
    stdout.write(&drawing.written_as(arguments.format));
    Ok(0)
}
