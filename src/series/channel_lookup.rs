//! Looks a channel up among a file's headings.

use super::channel_names::{Axes, Bearing, Frame, Simulator};
use super::channels::Heading;
use super::options::Role;
use crate::units::{Kind, listed, nearest, shortened};

/// In OpenFAST, one of these before a name negates the channel.
const NEGATIONS: [char; 4] = ['-', '_', 'm', 'M'];

/// One of a file's channels.
#[derive(Clone, Copy, Debug)]
pub struct Channel {
    pub index: usize,
    /// −1 if the file holds the channel's negative.
    pub sign: f64,
}

pub struct ChannelLookup<'a> {
    pub headings: &'a [Heading],
    pub simulator: Simulator,
}

impl<'a> ChannelLookup<'a> {
    pub fn new(headings: &'a [Heading], simulator: Simulator) -> Self {
        ChannelLookup { headings, simulator }
    }

    pub fn name(&self, found: Channel) -> &'a str {
        &self.headings[found.index].name
    }

    pub fn axes(&self, place: Bearing) -> Vec<Axes> {
        self.simulator.axes(place, self.headings)
    }

    /// The sign with which a heading gives the channel `name`, if it does.
    fn sign(&self, heading: &Heading, name: &str) -> Option<f64> {
        let is_negation = || {
            heading.name.len() == name.len() + 1
                && self.simulator == Simulator::OpenFast
                && heading.name.strip_prefix(NEGATIONS).is_some_and(|rest| rest.eq_ignore_ascii_case(name))
        };
        let sign = if heading.name.eq_ignore_ascii_case(name) { 1.0 } else { is_negation().then_some(-1.0)? };
        (!heading.is_invalid()).then_some(sign)
    }

    /// If two channels have this name, it is the first.
    pub fn find(&self, name: &str) -> Option<Channel> {
        let found = |(index, heading)| Some(Channel { index, sign: self.sign(heading, name)? });
        self.headings.iter().enumerate().find_map(found)
    }

    pub fn first(&self, names: &[String]) -> Option<Channel> {
        names.iter().find_map(|name| self.find(name))
    }

    pub fn is_among(&self, found: Channel, names: &[String]) -> bool {
        names.iter().any(|name| self.sign(&self.headings[found.index], name).is_some())
    }

    /// The first of `axes` that has both roles.
    pub fn pair(&self, roles: [Role; 2], axes: &[Axes]) -> Option<([Channel; 2], Frame)> {
        axes.iter().find_map(|axes| {
            let x = self.first(&axes.names[roles[0] as usize])?;
            Some(([x, self.first(&axes.names[roles[1] as usize])?], axes.frame))
        })
    }

    /// HAWC2's channels also go by their number, or by a part of their description.
    pub fn named_by_user(&self, name: &str) -> Result<Option<Channel>, String> {
        if self.simulator != Simulator::Hawc2 {
            // A name with a sign prefix is the same channel as one without, so the prefix is undone.
            let bare = name.strip_prefix(['-', '_']).filter(|_| self.simulator == Simulator::OpenFast);
            return Ok(self.find(name).map(|found| bare.and_then(|bare| self.find(bare)).unwrap_or(found)));
        }
        let at = |index: usize| Channel { index, sign: 1.0 };
        if let Ok(number) = name.parse::<usize>() {
            return Ok((1..=self.headings.len()).contains(&number).then(|| at(number - 1)));
        }
        let part = name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        let holds_part = |index: &usize| self.headings[*index].name.to_lowercase().contains(&part);
        let matches: Vec<usize> = (0..self.headings.len()).filter(holds_part).collect();
        match (self.find(&part), &matches[..]) {
            (Some(found), _) => Ok(Some(found)),
            (None, []) => Ok(None),
            (None, [index]) => Ok(Some(at(*index))),
            (None, _) => Err(format!(
                "`{}` describes several channels, such as {}: give its number",
                shortened(name),
                listed(matches.iter().take(3).map(|index| index + 1), "and")
            )),
        }
    }

    /// The other channel of a pair: that whose name has x in place of y (`axis` 0), or y in place of x (`axis` 1).
    pub fn partner(&self, found: Channel, axis: usize) -> Option<Channel> {
        let name = self.name(found).to_lowercase();
        let (from, to) = if axis == 0 { ('y', 'x') } else { ('x', 'y') };
        let swapped = |(at, _): (usize, &str)| self.find(&format!("{}{to}{}", &name[..at], &name[at + 1..]));
        name.match_indices(from).take(8).find_map(swapped)
    }

    /// Whether the simulator's own naming makes this the moment about a blade or the yaw axis.
    pub fn is_torsion(&self, name: &str) -> bool {
        let name = name.to_lowercase();
        name.contains("mz") && ["root", "yaw"].iter().any(|place| name.contains(place))
    }

    /// What the file has in place of `names`. It offers only a channel that could play the role.
    pub fn hint(&self, role: Role, names: &[String]) -> String {
        let is_named = |heading: &&Heading| names.iter().any(|name| heading.name.eq_ignore_ascii_case(name));
        if let Some(invalid) = self.headings.iter().filter(is_named).find(|heading| heading.is_invalid()) {
            return format!("{} is marked INVALID", invalid.name);
        }
        let other_axes: &[&str] = match role {
            Role::Fx => &["fy", "fz", "fly", "flz"],
            Role::Fy => &["fx", "fz", "flx", "flz"],
            Role::Fz => &["fx", "fy", "flx", "fly"],
            Role::Mx => &["my", "mly", "moop", "mflp", "mxy"],
            Role::My => &["mx", "mlx", "mip", "medg"],
            Role::Angle | Role::Wind => &[],
        };
        let torsions: &[&str] = if role.kind() == Kind::Moment { &["mz", "mlz", "tq", "tor"] } else { &[] };
        let could_serve = |heading: &&Heading| {
            let name = heading.name.to_lowercase();
            let fits = heading.unit.is_empty() || heading.factor(role.kind()).is_ok();
            fits && name.len() < 200 && !other_axes.iter().chain(torsions).any(|part| name.contains(part))
        };
        let candidates: Vec<&str> =
            self.headings.iter().filter(could_serve).take(5000).map(|heading| heading.name.as_str()).collect();
        let near = names.iter().take(6).find_map(|name| nearest(name, candidates.iter().copied()));
        near.map_or("none is near".to_owned(), |name| format!("the nearest is {name}"))
    }
}
