//! What a column may hold.

use crate::lab::read::limits::Side;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::lab) enum Role {
    /// The name of the parameter, or a part of it.
    Name,
    Unit,
    Condition,
    /// The values of the sample of this name. With no name, the whole sheet is one sample.
    Sample(String),
    Limit(Side),
    /// A mean or an extreme.
    Level,
    Judgement,
    /// Whatever keeps the books, or is a statistic. A number there is no surprise.
    Spare,
    /// Remarks, or something unknown.
    Words,
}
