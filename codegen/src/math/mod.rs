//! Exact reasoning about ranges, for lint and diff.

mod cell;
mod patterns;
mod region;
mod relation;
mod rows;
mod series;

pub(crate) use cell::{Cell, Side, half_last_digit};
pub(crate) use patterns::{Demand, Patterns};
pub(crate) use region::{Constraint, Region};
pub(crate) use relation::{RELATIONS, Relation};
pub(crate) use rows::{Rows, in_unit_of};
pub(crate) use series::Series;
