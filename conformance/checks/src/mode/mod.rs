//! Holds the video modes of a file against a panel: modelines, device trees, EDIDs, fb.modes,
//! Raspberry Pi timings, C initialisers and the settings of microcontroller projects.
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
pub(crate) mod clock_step;
mod compatible;
pub(crate) mod convention;
mod driver_entry;
mod facts;
pub(crate) mod file;
mod fit;
mod link;
mod link_setting;
mod mend;
mod mistakes;
mod named;
pub(crate) mod number;
mod origins;
mod own_terms;
mod pick;
mod pick_by_lines;
mod ranges;
mod read;
mod remarks;
mod selection;
mod signals;

pub use check::check;
#[doc(hidden)]
pub use driver_entry::{DriverEntry, DriverMode, DriverNumber};
pub use file::{ModeFile, NamedMode};
pub use fit::nearest_timing;
pub(crate) use fit::{counts_both_fields, has_resolution, has_several_ports, is_ycbcr};
#[doc(hidden)]
pub use named::read_named;
pub(crate) use pick::Picked;
pub use read::{MAX_BYTES, ReadOptions, read, read_for, read_modeline, read_with};
