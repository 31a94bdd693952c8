//! What each simulator calls its channels.

use std::cmp::Ordering;

use super::channels::Heading;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Simulator {
    /// CSV files are taken to use its names too.
    OpenFast,
    Bladed,
    Hawc2,
}

/// The ring that a pair of axes is fixed to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frame {
    /// That on the hub or the tower.
    Fixed,
    /// That on the blade or the nacelle.
    Turning,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bearing {
    Blade(u8),
    Yaw,
}

/// The loads at one place in one frame.
pub struct Axes {
    pub frame: Frame,
    /// For Fx, Fy, Fz, Mx and My, the usual name and then its synonyms.
    pub names: [Vec<String>; 5],
}

const LOADS: [&str; 5] = ["Fx", "Fy", "Fz", "Mx", "My"];

impl Axes {
    fn named(frame: Frame, name: impl Fn(&str) -> String) -> Axes {
        Axes { frame, names: LOADS.map(|load| vec![name(load)]) }
    }

    fn with_moments(mut self, x: String, y: String) -> Axes {
        self.names[3].push(x);
        self.names[4].push(y);
        self
    }
}

/// A channel of the wind, and the one across it.
pub struct WindNames {
    pub along: String,
    pub across: Option<String>,
}

/// Bladed's channels that stand in for a blade's own pitch angle.
const COLLECTIVE_PITCH: [&str; 2] = ["Mean pitch angle", "Nominal pitch angle"];

pub fn is_collective_pitch(name: &str) -> bool {
    COLLECTIVE_PITCH.iter().any(|known| known.eq_ignore_ascii_case(name))
}

impl Simulator {
    /// The sets of channels that may give the loads, in the order of preference.
    pub fn axes(self, place: Bearing, headings: &[Heading]) -> Vec<Axes> {
        match (self, place) {
            (Simulator::OpenFast, Bearing::Blade(blade)) => vec![
                Axes::named(Frame::Fixed, |load| format!("Root{load}c{blade}"))
                    .with_moments(format!("RootMIP{blade}"), format!("RootMOoP{blade}")),
                Axes::named(Frame::Turning, |load| format!("Root{load}b{blade}"))
                    .with_moments(format!("RootMEdg{blade}"), format!("RootMFlp{blade}")),
                Axes::named(Frame::Turning, |load| format!("B{blade}Root{load}r")),
            ],
            (Simulator::OpenFast, Bearing::Yaw) => vec![
                Axes::named(Frame::Fixed, |load| format!("YawBr{load}p")),
                Axes::named(Frame::Turning, |load| format!("YawBr{load}n")),
            ],
            (Simulator::Bladed, Bearing::Blade(blade)) => vec![
                Axes::named(Frame::Turning, |load| format!("Blade {blade} {load} (Root axes)")),
                Axes::named(Frame::Unknown, |load| format!("Blade root {blade} {load}")),
                Axes::named(Frame::Unknown, |load| format!("Blade {blade} root {load}")),
            ],
            (Simulator::Bladed, Bearing::Yaw) => {
                vec![Axes::named(Frame::Unknown, |load| format!("Yaw bearing {load}"))]
            }
            (Simulator::Hawc2, _) => hawc2_axes(place, headings),
        }
    }

    /// Whether the file gives a load at the blade's root, in axes that [`Self::axes`] may not know.
    pub fn describes_root_of(self, blade: u8, headings: &[Heading]) -> bool {
        let mut names = headings.iter().map(|heading| heading.name.as_str());
        match self {
            Simulator::OpenFast => false,
            Simulator::Bladed => {
                let starts = LOADS.map(|load| format!("Blade {blade} {load} ("));
                names.any(|name| starts.iter().any(|start| name.starts_with(start)))
            }
            Simulator::Hawc2 => {
                names.filter_map(Sensor::described).any(|it| LOADS.contains(&it.load) && it.is_at_root_of(blade))
            }
        }
    }

    pub fn angles(self, place: Bearing, headings: &[Heading]) -> Vec<String> {
        match (self, place) {
            (Simulator::OpenFast, Bearing::Blade(blade)) => {
                ["BldPitch", "PtchPMzc", "PtchPMzb", "BlPitch"].map(|name| format!("{name}{blade}")).to_vec()
            }
            (Simulator::OpenFast, Bearing::Yaw) => {
                ["NacYaw", "NacYawP", "YawPzn", "YawPzp", "YawPos"].map(str::to_owned).to_vec()
            }
            (Simulator::Bladed, Bearing::Blade(blade)) => {
                [format!("Blade {blade} pitch angle")].into_iter().chain(COLLECTIVE_PITCH.map(str::to_owned)).collect()
            }
            (Simulator::Bladed, Bearing::Yaw) => {
                ["Nacelle yaw displacement", "Nacelle angle from North"].map(str::to_owned).to_vec()
            }
            (Simulator::Hawc2, _) => {
                let bearing =
                    if let Bearing::Blade(blade) = place { format!("pitch{blade}") } else { "yaw".to_owned() };
                // A label may follow, and the bearing's speed is described as its `angle speed`.
                let is_angle = |name: &&String| {
                    let name = name.to_lowercase();
                    let mut words = name.split(' ');
                    words.next().is_some_and(|word| word.starts_with(&bearing))
                        && words.next() == Some("angle")
                        && words.next() != Some("speed")
                };
                let described = headings.iter().map(|heading| &heading.name).find(is_angle);
                vec![described.cloned().unwrap_or(format!("{bearing} angle"))]
            }
        }
    }

    pub fn winds(self, headings: &[Heading]) -> Vec<WindNames> {
        let pair = |along: &str, across: &str| WindNames { along: along.to_owned(), across: Some(across.to_owned()) };
        let size = |name: &str| WindNames { along: name.to_owned(), across: None };
        match self {
            Simulator::OpenFast => vec![
                pair("Wind1VelX", "Wind1VelY"),
                pair("WindVxi", "WindVyi"),
                pair("uWind", "vWind"),
                pair("WindHubVelX", "WindHubVelY"),
                size("Wind1VelXY"),
                size("HorWindV"),
            ],
            Simulator::Bladed => vec![size("Hub wind speed magnitude"), size("Nominal wind speed at hub position")],
            Simulator::Hawc2 => {
                const ALONG: &str = "Free wind speed Vy";
                let described = headings.iter().map(|heading| heading.name.as_str()).filter(|it| it.starts_with(ALONG));
                let names = described.chain([ALONG]).take(100);
                names.map(|name| pair(name, &name.replacen("Vy", "Vx", 1))).collect()
            }
        }
    }
}

/// HAWC2 describes a load as in `MomentMx Mbdy:blade1 nodenr: 3 coo: blade1 blade 1 root`, which ends in a free label.
/// An interpolated one reads `Force_intp Fx Mbdy:blade1 s= 0.00[m] s/S= 0.00 coo: blade1 center:c2def`.
struct Sensor<'a> {
    /// `Mx`, `Fz` and so on.
    load: &'a str,
    body: String,
    spot: Spot,
    axes: String,
    label: String,
}

/// Where a sensor is on its body.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Spot {
    /// The first node, or the same place by interpolation.
    Start,
    Node(u32),
    /// In metres from the start.
    Along(f64),
}

impl Spot {
    fn described(text: &str) -> Option<Spot> {
        if let Some(node) = text.strip_prefix("nodenr:") {
            let node = node.trim().parse().ok()?;
            return Some(if node == 1 { Spot::Start } else { Spot::Node(node) });
        }
        let metres: f64 = text.strip_prefix("s=")?.split_once('[')?.0.trim().parse().ok()?;
        metres.is_finite().then_some(if metres == 0.0 { Spot::Start } else { Spot::Along(metres) })
    }
}

impl<'a> Sensor<'a> {
    fn described(description: &'a str) -> Option<Sensor<'a>> {
        let (load, rest) = description.split_once("Mbdy:")?;
        let (body, rest) = rest.trim_start().split_once(' ')?;
        let (spot, rest) = rest.split_once("coo:")?;
        let (axes, label) = rest.trim().split_once(' ').unwrap_or((rest.trim(), ""));
        Some(Sensor {
            load: load.strip_prefix("Moment").or(load.strip_prefix("Force"))?.trim_start_matches("_intp").trim(),
            body: body.to_lowercase(),
            spot: Spot::described(spot)?,
            axes: axes.to_lowercase(),
            label: label.to_lowercase(),
        })
    }

    fn is_at_root_of(&self, blade: u8) -> bool {
        let is_root = self.label.contains("root");
        (self.body == format!("blade{blade}") && (is_root || self.spot == Spot::Start))
            || (self.body == format!("hub{blade}") && is_root && self.spot != Spot::Start)
    }

    /// Its frame, if it is at `place` with z along the bearing's axis.
    fn frame_at(&self, place: Bearing) -> Option<Frame> {
        let Bearing::Blade(blade) = place else {
            let is_there =
                self.body == "towertop" || ["yaw bearing", "tower top"].iter().any(|it| self.label.contains(it));
            return (is_there && ["tower", "towertop", "global"].contains(&self.axes.as_str()))
                .then_some(Frame::Unknown);
        };
        match &self.axes {
            _ if !self.is_at_root_of(blade) => None,
            axes if *axes == format!("blade{blade}") => Some(Frame::Turning),
            axes if *axes == format!("hub{blade}") => Some(Frame::Fixed),
            _ => None,
        }
    }
}

fn hawc2_axes(place: Bearing, headings: &[Heading]) -> Vec<Axes> {
    let mut sensors: Vec<(Sensor, Frame, &String)> = Vec::new();
    for Heading { name, .. } in headings {
        sensors.extend(
            Sensor::described(name)
                .and_then(|sensor| Some((sensor.frame_at(place)?, sensor)))
                .map(|(frame, sensor)| (sensor, frame, name)),
        );
    }
    // The sensor nearest to the hub has the greatest load, so it comes first.
    sensors.sort_by(|(a, ..), (b, ..)| a.spot.partial_cmp(&b.spot).unwrap_or(Ordering::Equal));
    let mut spots: Vec<(&str, Spot, &str)> = Vec::new();
    let mut all: Vec<Axes> = Vec::new();
    for (sensor, frame, name) in sensors.iter().take(200) {
        let spot = (sensor.body.as_str(), sensor.spot, sensor.axes.as_str());
        let index = spots.iter().position(|other| *other == spot).unwrap_or_else(|| {
            spots.push(spot);
            all.push(Axes { frame: *frame, names: Default::default() });
            all.len() - 1
        });
        if let Some(load) = LOADS.iter().position(|load| *load == sensor.load) {
            all[index].names[load].push((*name).clone());
        }
    }
    // No channel has these names. They serve the error message, which lists what was looked for.
    let spot = if let Bearing::Blade(blade) = place {
        format!("the root of blade{blade}")
    } else {
        "the yaw bearing".to_owned()
    };
    all.push(Axes::named(Frame::Unknown, |load| format!("{load} at {spot}")));
    all
}
