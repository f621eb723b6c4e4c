//! Reading, checking and solving video modes, and the report that all checks share.

mod advice;
mod board_files;
mod brute_force;
mod c_source;
mod config_txt;
mod descriptions;
mod device_trees;
mod edid;
#[path = "../invented/mod.rs"]
mod invented;
mod libraries;
mod link;
mod lists;
mod nothing_dropped;
mod odd_modes;
mod outside_tools;
mod overlays;
mod plain_formats;
mod preferences;
mod preprocessor;
mod project_files;
mod reports;
mod robustness;
mod selection;
mod settings;
mod solving;
mod support;
