//! Holds what people already have against a datasheet: video modes, register writes, captures,
//! lab results and wiring. Every check takes a [`Panel`](panelspec_core::Panel) and gives a report.
//!
//! | To | Start with |
//! |---|---|
//! | Check a video mode, or find one | [`mode`], [`solve`] |
//! | Check the writes to a panel's serial registers | [`writes`] |
//! | Check or convert a controller's start-up code | [`start_up`] |
//! | Check a waveform, lab results or a board | [`capture`], [`lab`], [`wiring`] |
//! | Choose a supply voltage or another condition first | [`conditions`] |
//! | Read or print the verdicts | [`report::Report`] |
//!
//! The formats that take long to compile are features, all on by default. Without a reader's
//! feature, its input is refused with an error that names the feature.
//!
//! | Feature | Gives |
//! |---|---|
//! | `xlsx` | Workbooks, for lab results and wiring |
//! | `fst` | FST captures |
//! | `sigrok` | sigrok sessions (`.sr`) |
//! | `png` | `Picture::to_png` |
//! | `html` | `Report::to_html` and `InputHasher`; it turns on `png` |
//! | `junit` | `Report::to_junit` |

// What only one format uses is checked in the build that has all of them.
#![cfg_attr(
    not(all(
        feature = "fst",
        feature = "html",
        feature = "junit",
        feature = "sigrok",
        feature = "xlsx"
    )),
    allow(dead_code, unused)
)]

pub mod capture;
pub mod conditions;
pub mod lab;
pub mod mode;
#[doc(hidden)]
pub mod project;
pub mod report;
pub mod solve;
pub mod start_up;
pub mod wiring;
pub mod writes;

mod c;
mod commands;
mod fields;
mod input;
mod registers;
mod sheet;
mod signal_names;

/// The Rust examples of the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../../README.md")]
    struct Readme;
    #[doc = include_str!("../../../docs/controllers.md")]
    struct Controllers;
    #[doc = include_str!("../../../docs/firmware.md")]
    struct Firmware;
    #[doc = include_str!("../../../docs/generated-code.md")]
    struct GeneratedCode;
    #[doc = include_str!("../../../docs/modes.md")]
    struct Modes;
    #[doc = include_str!("../../../docs/solve.md")]
    struct Solve;
}
