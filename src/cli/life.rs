//! `slewcheck life`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::load_set::{LoadSetArguments, print_faults, progress_bar};
use super::setup::Setup;
use super::streams::{self, Outcome, Stdout};
use crate::input::{Disk, extension};
use crate::jobs::life::{Failure, Offer, Progress, Request, life};
use crate::mechanics::stepwise::{Kernel, Side};
use crate::output::life::{as_human, as_json, as_svg};
use crate::series::{Frame, LoadSet, Options, Position};
use crate::spec::Document;

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck life offer.yaml runs --skip 30 --turning-ring inner
  slewcheck life offer.yaml --runs runs.csv --plot damage.svg

With one file and no table of runs, that file runs all the time.")]
pub struct LifeArguments {
    /// A spec of a pitch or yaw bearing; it needs no loads
    spec: PathBuf,
    /// The blade of a pitch bearing [default: 1]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=9))]
    blade: Option<u8>,
    /// The ring that turns with the blade or nacelle [default: inner, and a pass must hold for both]
    #[arg(long, value_enum, value_name = "RING")]
    turning_ring: Option<Ring>,
    #[command(flatten)]
    set: LoadSetArguments,
    /// The ring that the load channels' axes are fixed to, where their names do not tell [default: fixed, and a pass must hold for both]
    #[arg(long, value_enum)]
    frame: Option<Axes>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t = LifeFormat::Human)]
    format: LifeFormat,
    /// Draw the damage around each ring, and by wind speed
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// Exit with 1 on warnings and open questions too
    #[arg(long)]
    strict: bool,
    /// Use none of the processor's vector instructions
    #[arg(long)]
    portable: bool,
    #[command(flatten)]
    setup: Setup,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Ring {
    Inner,
    Outer,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Axes {
    Fixed,
    Turning,
}

#[derive(Clone, Copy, ValueEnum)]
enum LifeFormat {
    Human,
    Json,
}

pub fn run(arguments: &LifeArguments, stdout: &mut Stdout) -> Outcome {
    // That also keeps it from replacing an input.
    if arguments.plot.as_deref().is_some_and(|plot| extension(plot) != "svg") {
        return Err("--plot draws SVG, so give it a file that ends in .svg".into());
    }
    let checker = arguments.setup.checker()?;
    let read = || Document::read(&arguments.spec, &Disk);
    let offer = Offer::new(&checker, &read, arguments.blade)?;
    let may_borrow_pitch = offer.position != Position::Yaw;
    let options = Options { may_borrow_pitch, ..arguments.set.options(offer.position)? };
    let set = LoadSet::find(&Disk, &arguments.set.paths, options.runs.as_deref())?;
    let bar = progress_bar(set.runs.len());
    let on_progress = |progress: Progress| match progress {
        Progress::FileDone => bar.inc(1),
        Progress::Pass { doing, files } => {
            bar.set_position(0);
            bar.set_length(files as u64);
            bar.set_message(doing);
        }
    };
    let request = Request {
        options,
        turning_ring: arguments.turning_ring.map(|ring| if ring == Ring::Inner { Side::Inner } else { Side::Outer }),
        frame: arguments.frame.map(|axes| if axes == Axes::Fixed { Frame::Fixed } else { Frame::Turning }),
        blade: arguments.blade,
        kernel: if arguments.portable { Kernel::Portable } else { Kernel::Fastest },
        on_progress: &on_progress,
    };
    let outcome = life(&offer, set, &request);
    bar.finish_and_clear();
    let result = outcome.map_err(|failure| match failure {
        Failure::Spec(refusal) => refusal,
        Failure::LoadSet(faults) => print_faults(faults, "no life was found").into(),
    })?;
    stdout.write(&match arguments.format {
        LifeFormat::Human => as_human(&result, stdout.terminal),
        LifeFormat::Json => as_json(&result),
    });
    match arguments.plot.as_deref().map(|path| (path, as_svg(&result))) {
        Some((path, Some(drawing))) => streams::write_output(path, drawing)?,
        Some((_, None)) => streams::tell(["warning: there is no damage to draw, so --plot wrote nothing"]),
        None => {}
    }
    Ok(result.exit_code(arguments.strict))
}
