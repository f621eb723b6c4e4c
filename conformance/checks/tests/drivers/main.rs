//! Other people's drivers, unchanged, on the model of a command controller.

mod by_hand;
mod colour;
mod monochrome;
mod support;
