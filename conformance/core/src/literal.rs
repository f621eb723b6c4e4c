//! Shorthand for generated code, so that its tables read like the datasheet's.
//!
//! Generated code that users keep calls these, so they are only ever added to. Those that read
//! text are for constants: a bad number is a compile error.

pub use crate::command_literal::*;
pub use crate::limit::Gauge;
pub use crate::tables::*;
pub use crate::timing::binding::Ranged;
pub use crate::timing::rule::{Rule, gauge_count, gauged, gauges};
use crate::{Axis, BaseUnit, Quantity, Ratio, Value};
pub use crate::{Counting, Hertz, Limit, Mode, Polarity, RelativeLimit, Timing, Unit, dimension};

/// The number that `text` spells.
pub const fn number(text: &str) -> Ratio {
    match Ratio::parse(text) {
        Ok(number) => number,
        Err(_) => panic!("not a number"),
    }
}

/// A rule for each row.
pub const fn rules<const N: usize>(rows: [&'static Row; N]) -> [Rule; N] {
    let (mut rules, mut index) = ([Rule::new(&Row::BLANK); N], 0);
    while index < N {
        rules[index] = Rule::new(rows[index]);
        index += 1;
    }
    rules
}

/// The `N` rules of a timing: those of its own rows that judge a mode, then the `added` ones.
pub const fn rules_of<const N: usize>(own: &[&'static Row], added: &[&'static Row]) -> [Rule; N] {
    let ranged = Ranged::of(own, added);
    let mut rules = [Rule::new(&Row::BLANK); N];
    let mut count = 0;
    each!(rows in &[own, added] as &[&[&'static Row]] => {
        each!(row in *rows => {
            if ranged.binds(row) {
                rules[count] = Rule::new(row);
                count += 1;
            }
        });
    });
    assert!(count == N, "the timing has fewer rules than it states");
    rules
}

/// A quantity.
pub const fn amount(text: &str, unit: Unit) -> Quantity {
    Quantity::new(number(text), unit)
}

/// A cell of a row that is a plain number.
pub const fn at(text: &'static str) -> Option<Bound> {
    Some(Bound { text, offset: number(text), ..Bound::BLANK })
}

/// A cell of a row that is a constant, plus multiples of inputs.
pub const fn worked_out(text: &'static str, offset: &str, terms: &'static [Term]) -> Option<Bound> {
    Some(Bound { text, offset: number(offset), terms, ..Bound::BLANK })
}

const fn cell_or_dash(text: &'static str) -> Option<Bound> {
    if matches!(text.as_bytes(), b"-") { None } else { at(text) }
}

/// Three cells that are plain numbers, or `-` where empty.
pub const fn min_typ_max(min: &'static str, typ: &'static str, max: &'static str) -> Limits {
    Limits {
        min: cell_or_dash(min),
        typ: cell_or_dash(typ),
        max: cell_or_dash(max),
        ..Limits::BLANK
    }
}

/// The one value that works.
pub const fn exactly(value: &'static str) -> Limits {
    Limits { typ: at(value), fixed: true, ..Limits::BLANK }
}

/// A multiple of an input.
pub const fn times(factor: &str, input: Input) -> Term {
    Term { factor: number(factor), input }
}

/// A cell of a grid that is a number.
pub const fn cell(text: &str) -> Cell {
    Cell::Number(number(text))
}

/// A run of bits.
pub const fn bits(high: u8, low: u8) -> Bits {
    Bits { high, low }
}

/// The bits of a field that is one run within a byte. The compiler evaluates each of these once,
/// but `&[bits(7, 3)]` wherever it stands.
pub mod bits {
    use super::{Bits, bits};

    macro_rules! runs {
        ($($name:ident = $high:literal .. $low:literal,)*) => {$(
            #[doc = concat!("Bits ", $high, " down to ", $low, ".")]
            pub const $name: &[Bits] = &[bits($high, $low)];
        )*};
    }

    runs! {
        B0 = 0..0, B1 = 1..1, B1_0 = 1..0, B2 = 2..2, B2_1 = 2..1, B2_0 = 2..0, B3 = 3..3,
        B3_2 = 3..2, B3_1 = 3..1, B3_0 = 3..0, B4 = 4..4, B4_3 = 4..3, B4_2 = 4..2, B4_1 = 4..1,
        B4_0 = 4..0, B5 = 5..5, B5_4 = 5..4, B5_3 = 5..3, B5_2 = 5..2, B5_1 = 5..1, B5_0 = 5..0,
        B6 = 6..6, B6_5 = 6..5, B6_4 = 6..4, B6_3 = 6..3, B6_2 = 6..2, B6_1 = 6..1, B6_0 = 6..0,
        B7 = 7..7, B7_6 = 7..6, B7_5 = 7..5, B7_4 = 7..4, B7_3 = 7..3, B7_2 = 7..2, B7_1 = 7..1,
        B7_0 = 7..0,
    }
}

/// A code with a name.
pub const fn named(code: u32, name: &'static str) -> Code {
    Code { code, name, ..Code::BLANK }
}

/// A code with a physical value.
pub const fn valued(code: u32, name: &'static str) -> Code {
    Code { code, name, value: Some(number(name)), ..Code::BLANK }
}

/// A field at a code.
pub const fn setting(field: &'static str, address: u32, mask: u32, bits: u32) -> Setting {
    Setting { field, address, mask, bits, ..Setting::BLANK }
}

/// The word that writes a value that is known to fit.
#[inline]
pub const fn word(frame: &Frame, address: u32, value: u32) -> u32 {
    frame.word(address, value, false)
}

/// Whether a value fits the data bits of a frame.
#[inline]
pub const fn fits(frame: &Frame, value: u32) -> bool {
    Bits::fit(frame.data, value)
}

/// The value in a word.
#[inline]
pub const fn data(frame: &Frame, word: u32) -> u32 {
    frame.data_of(word)
}

/// A statement.
pub const fn fact(name: &'static str, text: &'static str) -> Fact {
    Fact { name, text, ..Fact::BLANK }
}

/// A row with no limits yet.
pub const fn row(
    id: &'static str,
    symbol: &'static str,
    name: &'static str,
    source: &'static str,
) -> Row {
    Row { id, symbol, name, source, ..Row::BLANK }
}

/// A pin.
pub const fn pin(number: u16, name: &'static str, io: Io) -> Pin {
    Pin { number, name, io, ..Pin::BLANK }
}

/// A row of a grid.
pub const fn grid_row(id: &'static str, name: &'static str, cells: &'static [Cell]) -> GridRow {
    GridRow { id, name, cells, ..GridRow::BLANK }
}

/// A reliability test with no conditions yet.
pub const fn reliability_test(
    id: &'static str,
    name: &'static str,
    source: &'static str,
    kind: TestKind,
) -> ReliabilityTest {
    ReliabilityTest { id, name, source, kind, ..ReliabilityTest::BLANK }
}

/// Lines of a BT.656 frame.
pub const fn line_range(first: u16, last: u16, second_field: bool, blanking: bool) -> LineRange {
    LineRange { first, last, second_field, blanking, ..LineRange::BLANK }
}

/// A field that follows the mode.
pub const fn follower(field: &'static str, address: u32, measures: Measure) -> Follower {
    Follower { field, address, measures, ..Follower::BLANK }
}

/// A field.
pub const fn field(
    name: &'static str,
    bits: &'static [Bits],
    reset: u32,
    about: &'static str,
) -> Field {
    // Assignments take the compiler fewer steps than `..Field::BLANK`, and a map has many fields.
    let mut field = Field::BLANK;
    field.name = name;
    field.bits = bits;
    field.reset = reset;
    field.about = about;
    field
}

/// A field with these codes. In a large map, a call compiles faster than `Field { codes, .. }`.
pub const fn coded(mut field: Field, codes: &'static [Code]) -> Field {
    field.codes = codes;
    field
}

/// A register.
pub const fn register(
    name: &'static str,
    address: u32,
    reset: u32,
    about: &'static str,
    fields: &'static [Field],
) -> Register {
    Register { name, address, reset, about, fields, ..Register::BLANK }
}

/// One direction of a mode.
pub const fn axis(active: u32, front_porch: u32, sync: u32, back_porch: u32) -> Axis {
    Axis { active, front_porch, sync, back_porch }
}

/// A condition of a reliability test.
pub const fn condition(stress: Stress, value: &str, unit: Unit) -> Condition {
    Condition { stress, value: amount(value, unit) }
}

/// A printed point of a scale.
pub const fn point(code: u32, value: &str) -> (u32, Ratio) {
    (code, number(value))
}

/// A step that writes a register.
pub const fn write(address: u32, value: u32) -> Step {
    Step::Write { address, value }
}

/// A step that waits.
pub const fn wait(value: &str, unit: Unit) -> Step {
    Step::Wait(amount(value, unit))
}

/// The scale of a field without its text, which firmware has no use for.
pub struct Converter {
    scale: Scale,
    unit: Unit,
    max_code: u32,
}

impl Converter {
    /// The scale of a field that has one.
    pub const fn new(field: &Field) -> Self {
        match (field.scale, field.unit) {
            (Some(scale), Some(unit)) => Self { scale, unit, max_code: field.max_code() },
            _ => panic!("the field has no scale"),
        }
    }

    /// The value of a code of the field. The generator refuses a scale that could overflow here.
    pub const fn value<U: BaseUnit>(&self, code: u32) -> Value<U> {
        match self.checked_value(code) {
            Some(value) => value,
            None => Value::new(0),
        }
    }

    const fn checked_value<U: BaseUnit>(&self, code: u32) -> Option<Value<U>> {
        Value::from_quantity(Quantity::new(some!(self.scale.value(code)), self.unit))
    }

    /// The code of a value; `None` if it is out of range or between two steps.
    pub const fn code<U: BaseUnit>(&self, value: Value<U>) -> Option<u32> {
        let code = some!(self.scale.code(some!(value.quantity().in_unit(self.unit))));
        if code <= self.max_code { Some(code) } else { None }
    }
}
