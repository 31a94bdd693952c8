//! Conversions between hardness scales.

use super::Kind;

/// Rockwell C and Brinell for steel, after ASTM E140. The ends match the DG03 draft, 7.5.1.
#[rustfmt::skip]
const ROCKWELL_TO_BRINELL: [(f64, f64); 11] = [
    (20.0, 226.0), (22.0, 237.0), (24.0, 247.0), (26.0, 258.0), (28.0, 271.0), (30.0, 286.0),
    (32.0, 301.0), (34.0, 319.0), (36.0, 336.0), (38.0, 353.0), (40.0, 370.0),
];

/// Brinell over Vickers for unhardened steel, after ISO 18265.
const BRINELL_PER_VICKERS: f64 = 0.95;

/// Tensile strength in MPa over Brinell for steel, after DIN 50150.
const STRENGTH_PER_BRINELL: f64 = 3.38;

/// The line through the DG03 draft's table 10, which covers 50 to 58 HRC.
pub fn vickers_from_rockwell(rockwell: f64) -> f64 {
    20.0 * rockwell - 500.0
}

/// Schlecht's HV = (223 HRC + 14500) / (100 − HRC), as the MESYS manual gives it, solved for HRC.
fn rockwell_from_vickers(vickers: f64) -> f64 {
    (100.0 * vickers - 14_500.0) / (vickers + 223.0)
}

/// Whether a hardness or tensile strength of the kind `from` can stand for a hardness on the scale `to`.
pub(super) fn converts(from: Kind, to: Kind) -> bool {
    matches!(
        (from, to),
        (Kind::Vickers, Kind::Rockwell | Kind::Brinell) | (Kind::Rockwell | Kind::Stress, Kind::Brinell)
    )
}

/// Converts between two scales that `converts` accepts, within the range where the relation holds.
pub(super) fn convert(value: f64, from: Kind, to: Kind) -> Result<f64, &'static str> {
    match (from, to) {
        (Kind::Vickers, Kind::Rockwell) if (240.0..=940.0).contains(&value) => Ok(rockwell_from_vickers(value)),
        (Kind::Vickers, Kind::Rockwell) => Err("240 to 940 HV"),
        (Kind::Vickers, _) if (100.0..=470.0).contains(&value) => Ok(value * BRINELL_PER_VICKERS),
        (Kind::Vickers, _) => Err("100 to 470 HV"),
        (Kind::Stress, _) if (500.0..=1500.0).contains(&value) => Ok(value / STRENGTH_PER_BRINELL),
        (Kind::Stress, _) => Err("a tensile strength of 500 to 1500 MPa"),
        _ => ROCKWELL_TO_BRINELL
            .windows(2)
            .find(|pair| (pair[0].0..=pair[1].0).contains(&value))
            .map(|pair| pair[0].1 + (value - pair[0].0) / (pair[1].0 - pair[0].0) * (pair[1].1 - pair[0].1))
            .ok_or("20 to 40 HRC"),
    }
}
