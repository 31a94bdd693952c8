//! Checks purchase specifications of wind turbine pitch and yaw bearings against NREL's guideline DG03.

mod mechanics;
#[cfg(test)]
mod testing;
mod units;
