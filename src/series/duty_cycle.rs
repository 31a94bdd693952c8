//! From simulated time series to a duty cycle and limit cases.

use super::channels::{Series, Wanted};
use crate::mechanics::wind::{self, Bin, Climate};
use crate::mechanics::{Loads, life, rainflow};
use crate::units::{Angle, Force, Kind, Moment, Share, Speed};

/// The channels that are read, in this order: their key for `--channel`, their role, and their kind.
pub const CHANNELS: [(&str, &str, Kind); 7] = [
    ("fx", "Fx", Kind::Force),
    ("fy", "Fy", Kind::Force),
    ("fz", "Fz", Kind::Force),
    ("mx", "Mx", Kind::Moment),
    ("my", "My", Kind::Moment),
    ("angle", "the bearing's angle", Kind::Angle),
    ("wind", "the wind speed", Kind::WindSpeed),
];

/// A yaw spring gives a few hundredths of a degree, and no manoeuvre is this small.
pub const HELD_WITHIN: Angle = Angle(0.5);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    Pitch { blade: u8 },
    Yaw,
}

#[derive(Clone, Debug)]
pub struct Options {
    pub position: Position,
    /// Channel names in place of OpenFAST's, by their key in [`CHANNELS`].
    pub renamed: Vec<(String, String)>,
    /// Seconds left out at the start of each file.
    pub skip: f64,
    pub dead_band: Angle,
    /// Loads are weighted by the angle moved, rather than by time.
    pub by_travel: bool,
    /// In rpm, for files in which the bearing does not move.
    pub still_speed: Option<f64>,
    /// In m/s.
    pub mean_wind: f64,
    pub weibull_shape: f64,
    pub bin_width: f64,
    pub limit_factor: f64,
}

impl Default for Options {
    /// The wind is that of IEC 61400-1 class II, and the factor its own for normal load cases, as in Keller and Guo.
    fn default() -> Self {
        Options {
            position: Position::Pitch { blade: 1 },
            renamed: Vec::new(),
            skip: 0.0,
            dead_band: Angle(0.0),
            by_travel: true,
            still_speed: None,
            mean_wind: 8.5,
            weibull_shape: 2.0,
            bin_width: 2.0,
            limit_factor: 1.35,
        }
    }
}

impl Options {
    pub fn wanted(&self) -> Vec<Wanted> {
        let names = |(key, role, _): &(&str, &str, Kind)| match (
            self.renamed.iter().rfind(|(renamed, _)| renamed == key),
            *key,
            self.position,
        ) {
            (Some((_, name)), _, _) => vec![name.clone()],
            (_, "wind", _) => vec!["Wind1VelX".to_owned(), "WindVxi".to_owned()],
            (_, "angle", Position::Pitch { blade }) => {
                ["BldPitch", "PtchPMzc", "BlPitch"].map(|name| format!("{name}{blade}")).to_vec()
            }
            (_, "angle", Position::Yaw) => ["NacYaw", "YawPzn", "YawPos"].map(str::to_owned).to_vec(),
            (_, _, Position::Pitch { blade }) => vec![format!("Root{role}c{blade}"), format!("Root{role}b{blade}")],
            (_, _, Position::Yaw) => vec![format!("YawBr{role}p"), format!("YawBr{role}n")],
        };
        let partner = |role: &str| {
            [("Fx", "Fy"), ("Fy", "Fx"), ("Mx", "My"), ("My", "Mx")]
                .into_iter()
                .find(|pair| pair.0 == role)
                .map(|pair| pair.1)
        };
        CHANNELS
            .iter()
            .map(|channel| Wanted {
                role: channel.1,
                names: names(channel),
                kind: channel.2,
                partner: partner(channel.1),
            })
            .collect()
    }
}

/// The loads at one instant.
#[derive(Clone, Copy, Debug)]
pub struct Peak {
    pub time: f64,
    pub loads: Loads,
}

/// What one file comes to.
#[derive(Clone, Debug)]
pub struct Reduced {
    pub file: String,
    /// The mean, in m/s.
    pub wind: f64,
    pub speed: Speed,
    pub sweep: Angle,
    pub loads: Loads,
    /// Whether the simulation holds the bearing still, but for elastic wobble.
    pub is_held: bool,
    /// The samples with the greatest radial load, axial load and moment.
    peaks: [Peak; 3],
}

/// One of the three loads: its name, and its size.
type Part = (&'static str, fn(&Loads) -> f64);

const PARTS: [Part; 3] =
    [("radial load", |it| it.radial.0), ("axial load", |it| it.axial.0), ("moment", |it| it.moment.0)];

/// One file's case.
pub fn reduce(file: String, series: &Series, options: &Options) -> Result<Reduced, String> {
    // Time steps are sums of a rounded increment, so the one at the cut may fall just short of it.
    let start = series.time.partition_point(|time| *time < series.time[0] + options.skip - 1e-9);
    let time = &series.time[start..];
    let seconds = time.last().zip(time.first()).map(|(last, first)| last - first).filter(|seconds| *seconds > 0.0);
    let minutes =
        seconds.ok_or_else(|| format!("no time passes in it once the first {} s are skipped", options.skip))? / 60.0;
    let (at, jump) = time
        .windows(2)
        .map(|pair| (pair[0], pair[1] - pair[0]))
        .fold((0.0, 0.0), |most, step| if step.1 > most.1 { step } else { most });
    let usual = (60.0 * minutes - jump) / (time.len() as f64 - 2.0);
    // A hole in the record would count as time without movement.
    if jump > 20.0 * usual && jump > 0.05 * 60.0 * minutes {
        return Err(format!(
            "time jumps by {} s after {at} s: split the file there",
            crate::units::significant(jump, 6)
        ));
    }
    let [fx, fy, fz, mx, my, angle, wind] = std::array::from_fn(|channel| &series.channels[channel][start..]);
    let size = |x: f64, y: f64| (x * x + y * y).sqrt();
    let sample = |at: usize| Loads {
        radial: Force(size(fx[at], fy[at])),
        axial: Force(fz[at].abs()),
        moment: Moment(size(mx[at], my[at])),
    };
    let samples: Vec<Loads> = (0..time.len()).map(sample).collect();

    let mut angle = angle.to_vec();
    if options.position == Position::Yaw {
        rainflow::unwrap_degrees(&mut angle);
    }
    let turns = rainflow::reversals(&angle, options.dead_band.0);
    let cycles = rainflow::count(turns.iter().map(|at| angle[*at]));
    let count: f64 = cycles.iter().map(|cycle| cycle.count).sum();
    let is_held = cycles.iter().all(|cycle| cycle.range < HELD_WITHIN.0);
    let given_speed = options.still_speed.filter(|_| is_held);
    let moves = count > 0.0 && given_speed.is_none();
    let travel = (moves && options.by_travel).then(|| rainflow::travel(&angle, &turns));
    let mean = |part: fn(&Loads) -> f64| match &travel {
        Some(travel) => life::cubic_mean(travel.iter().copied().zip(samples.iter().map(part))),
        None => samples.iter().map(part).sum::<f64>() / samples.len() as f64,
    };
    let [radial, axial, moment] = PARTS.map(|(_, part)| mean(part));
    let peak = |part: fn(&Loads) -> f64| {
        let at =
            (0..samples.len()).fold(0, |best, at| if part(&samples[at]) > part(&samples[best]) { at } else { best });
        Peak { time: time[at], loads: samples[at] }
    };
    let mean_wind = wind.iter().sum::<f64>() / wind.len() as f64;
    if mean_wind < 0.0 {
        return Err(format!("the mean of channel {} is negative, so it belongs to no wind bin", series.names[6]));
    }
    Ok(Reduced {
        file,
        wind: mean_wind,
        speed: match given_speed {
            Some(per_minute) => Speed { per_minute, oscillating: false },
            None => Speed { per_minute: count.abs() / minutes, oscillating: true },
        },
        sweep: Angle(if moves {
            cycles.iter().map(|cycle| cycle.range * cycle.count).sum::<f64>() / count
        } else {
            0.0
        }),
        loads: Loads { radial: Force(radial), axial: Force(axial), moment: Moment(moment) },
        is_held,
        peaks: PARTS.map(|(_, part)| peak(part)),
    })
}

pub struct LimitCase {
    pub name: String,
    pub loads: Loads,
}

pub struct DutyCycle {
    /// By wind speed, each with its share of the year.
    pub cases: Vec<(Reduced, Share)>,
    pub limits: Vec<LimitCase>,
    /// The wind speeds that no file covers, each with its share of the year.
    pub gaps: Vec<(Bin, Share)>,
}

impl DutyCycle {
    pub fn new(mut files: Vec<Reduced>, options: &Options) -> Self {
        files.sort_by(|a, b| a.wind.round().total_cmp(&b.wind.round()));
        let groups: Vec<&[Reduced]> = files.chunk_by(|a, b| a.wind.round() == b.wind.round()).collect();
        let centres: Vec<f64> = groups.iter().map(|group| group[0].wind.round()).collect();
        let (bins, climate) =
            (wind::bins(&centres, options.bin_width), Climate::new(options.mean_wind, options.weibull_shape));
        let share =
            |(group, bin): (&&[Reduced], &Bin)| vec![Share(climate.share(*bin) / group.len() as f64); group.len()];
        let shares: Vec<Share> = groups.iter().zip(&bins).flat_map(share).collect();
        let limit = |(index, (name, part)): (usize, Part)| {
            let file = files
                .iter()
                .rev()
                .max_by(|a, b| part(&a.peaks[index].loads).total_cmp(&part(&b.peaks[index].loads)))?;
            let Peak { time, loads } = file.peaks[index];
            let name = format!("greatest {name}, {} at {} s", file.name(), crate::units::significant(time, 6));
            Some(LimitCase { name, loads: loads.scaled(options.limit_factor) })
        };
        DutyCycle {
            limits: PARTS.into_iter().enumerate().filter_map(limit).collect(),
            gaps: wind::gaps(&bins).into_iter().map(|gap| (gap, Share(climate.share(gap)))).collect(),
            cases: files.into_iter().zip(shares).collect(),
        }
    }
}

impl Reduced {
    /// The file's name without its folder.
    pub fn name(&self) -> &str {
        self.file.rsplit('/').next().unwrap_or(&self.file)
    }
}
