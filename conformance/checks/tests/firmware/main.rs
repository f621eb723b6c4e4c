//! The driver, the model, the pixel arithmetic and the checks of words, on the real panels.

mod commands;
mod driver;
mod dropped;
mod encode;
mod largest_panel;
mod lists;
mod model;
mod other_panel;
mod pixels;
mod plan;
mod reports;
mod settings;
mod simulation;
mod support;
mod waits;
