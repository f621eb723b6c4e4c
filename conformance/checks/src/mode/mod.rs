//! Holds the video modes of a file against a panel: modelines, device trees, EDIDs, fb.modes,
//! Raspberry Pi timings and C initialisers.
//!
//! ```
//! use panelspec_conformance::mode;
//!
//! let file = mode::read(br#"Modeline "480x272" 9.2 480 488 529 533 272 276 286 288"#)?;
//! let report = mode::check(&panelspec::a050ftt04::PANEL, &file, None);
//! assert_eq!(report.verdict(), panelspec::Verdict::Pass);
//! # Ok::<(), panelspec_conformance::report::InputError>(())
//! ```

mod check;
pub(crate) mod file;
mod fit;
pub(crate) mod knob;
mod mend;
mod mistakes;
mod read;
mod remarks;

pub use check::check;
pub use file::{ModeFile, NamedMode};
pub(crate) use fit::has_several_ports;
pub use fit::nearest_timing;
pub use read::{MAX_BYTES, ReadOptions, read, read_modeline, read_with};
