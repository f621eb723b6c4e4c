//! Rows whose dimension is part of their type.

use core::marker::PhantomData;

use super::Finding;
use crate::tables::{Choice, Input, Row};
use crate::{BaseUnit, Quantity, Value};

/// A row that takes values of one dimension only: a current cannot be held against a voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit<U> {
    row: &'static Row,
    unit: PhantomData<U>,
}

const fn typed<U: BaseUnit>(cell: Option<Quantity>) -> Option<Value<U>> {
    Value::from_quantity(some!(cell))
}

impl<U: BaseUnit> Limit<U> {
    #[doc(hidden)]
    pub const fn new(row: &'static Row) -> Self {
        Self { row, unit: PhantomData }
    }

    /// The row, with its symbol, source and errata.
    pub const fn row(&self) -> &'static Row {
        self.row
    }

    /// Judges `value`.
    pub const fn check(&self, value: Value<U>) -> Finding {
        self.row.judge(value.quantity(), &[])
    }

    /// Judges `value` under the conditions `at`, as [`Row::judge_at`] does.
    pub const fn check_at(&self, value: Value<U>, at: &[Choice]) -> Finding {
        self.row.judge_at(value.quantity(), &[], at)
    }

    /// The minimum, if one is printed.
    pub const fn min(&self) -> Option<Value<U>> {
        typed(self.row.min())
    }

    /// The typical value, if one is printed.
    pub const fn typ(&self) -> Option<Value<U>> {
        typed(self.row.typ())
    }

    /// The maximum, if one is printed.
    pub const fn max(&self) -> Option<Value<U>> {
        typed(self.row.max())
    }
}

/// A row whose limits depend on `N` other values, as `0.7 * VDDIO` does on one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RelativeLimit<U, const N: usize = 1> {
    row: &'static Row,
    inputs: [Input; N],
    unit: PhantomData<U>,
}

impl<U: BaseUnit, const N: usize> RelativeLimit<U, N> {
    #[doc(hidden)]
    pub const fn new(row: &'static Row, inputs: [Input; N]) -> Self {
        Self { row, inputs, unit: PhantomData }
    }

    /// The row, with its symbol, source and errata.
    pub const fn row(&self) -> &'static Row {
        self.row
    }

    /// What the limits depend on, in the order that [`check`](Self::check) takes them.
    pub const fn inputs(&self) -> [Input; N] {
        self.inputs
    }

    /// Judges `value`, given the actual values of the [`inputs`](Self::inputs).
    pub const fn check(&self, value: Value<U>, inputs: [Value<U>; N]) -> Finding {
        self.row.judge(value.quantity(), &self.known(inputs))
    }

    /// The same under the conditions `at`, as [`Row::judge_at`] does.
    pub const fn check_at(&self, value: Value<U>, inputs: [Value<U>; N], at: &[Choice]) -> Finding {
        self.row.judge_at(value.quantity(), &self.known(inputs), at)
    }

    const fn known(&self, inputs: [Value<U>; N]) -> [(Input, Quantity); N] {
        let mut known = [(Input::Row(""), Value::<U>::new(0).quantity()); N];
        let mut index = 0;
        while index < N {
            known[index] = (self.inputs[index], inputs[index].quantity());
            index += 1;
        }
        known
    }
}
