//! The command and the library, used as their users do. One binary keeps the build short.
//!
//! Tests marked `ignore` need files or programs that `.ci/run` provides.

mod advice;
mod browser;
mod buying;
mod claims;
mod command_line;
mod config;
mod curve;
mod data_sheets;
mod demands;
mod duty;
mod duty_formats;
mod duty_sets;
mod element_loads;
mod extends;
mod features;
mod form;
mod formats;
mod generated;
mod joints;
mod layers;
mod life;
mod life_blades;
mod life_library;
mod life_runs;
mod limits;
mod makers_limits;
mod offer_tables;
mod plugins;
mod properties;
mod proven;
mod reference;
mod report;
mod repository;
mod resting;
mod shaft;
mod stored;
mod streams;
mod support;
mod tables;
mod tender;
mod text;
mod three_rows;
mod verdicts;
mod windows;
