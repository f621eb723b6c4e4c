//! Exact reasoning about ranges, for lint and diff.

mod cell;
mod region;
mod relation;
mod rows;

pub(crate) use cell::{Cell, Side, half_last_digit};
pub(crate) use region::{Constraint, Region};
pub(crate) use relation::{RELATIONS, Relation};
pub(crate) use rows::Rows;
