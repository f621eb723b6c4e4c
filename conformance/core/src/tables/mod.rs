//! A datasheet as data. The generator writes these tables as constants; the command line also
//! builds them from a spec at run time.
//!
//! Every item that an erratum can touch has an `id`: its path in the spec, such as
//! `electrical.VDD`, `timings.hv.Thw` or `registers.R5.STB`.

mod bits;
mod buses;
mod case;
mod citation;
mod codes;
mod command;
mod command_sequence;
mod commands;
mod controller;
mod erratum;
mod field;
mod grid;
mod link;
mod map;
mod measure;
mod panel;
mod parameters;
mod pins;
mod registers;
mod relations;
mod reliability;
mod row;
mod section;
mod serial;
mod strap;
mod video;
mod waits;

pub use bits::Bits;
pub use buses::{BusKind, BusRow, HostBus, PinLevel, Transfer};
pub use case::{Case, Choice, ChoiceValue, Clause};
#[doc(hidden)]
pub use case::{Chosen, Standing};
#[doc(hidden)]
pub use citation::Citation;
pub use codes::{Code, Scale};
pub use command::{Command, CommandRole, StateChange, StateValue};
pub use command_sequence::{CommandSequence, CommandStep};
pub use commands::{CommandPage, Commands, StateVariable};
pub use controller::{Glass, MemoryLayout, MemoryShape, ModuleController, ModuleRequirement};
pub use erratum::{Erratum, Status};
pub use field::{Access, Field, Role};
pub use grid::{Cell, Grid, GridRow};
pub use link::{Edid, Link, LinkKind, LvdsMapping};
#[doc(hidden)]
pub use map::RegisterMap;
pub use measure::Measure;
pub use panel::{Fact, Panel, Revision, Table};
#[doc(hidden)]
pub use parameters::FieldPlace;
pub use parameters::{Forbidden, Parameter, ParameterKind, ResetKind, ResetValue};
pub use pins::{Connector, Io, Pin, Signal};
pub use registers::{Register, Requirement, Setting};
pub use relations::{Comparison, Expectation, FieldRelation};
#[doc(hidden)]
pub use relations::{FieldSum, FieldTerm};
pub use reliability::{Condition, ReliabilityTest, Stress, TestKind};
pub use row::{Bound, Firmness, Input, Limits, Parity, Row, Term};
pub use section::Section;
pub use serial::{
    Edge, Format, Frame, Latch, LongFrame, Purpose, ReadFlag, Sequence, Serial, Step, Variant,
};
pub use strap::{Strap, StrapLevel};
pub use video::{Byte, Follower, LineRange, Pixels, StartShift, Sync, YCbCr};
pub use waits::{PinChange, Trigger, Wait};
