//! A `Mode` written in Rust with literal numbers, as `solve` prints it.

use panelspec_core::{Axis, Counting, Hertz, Mode, Named, Polarity, Ratio};

use crate::c::{self, Cursor};
use crate::input::InputError;
use crate::mode::file::{ModeFile, NamedMode, axis};

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let tokens = c::tokens(text)?;
    let (mut cursor, mut modes) = (Cursor::new(&tokens), Vec::new());
    while let Some(first) = cursor.next() {
        let constructor = match first.is("Mode") {
            true if cursor.eat_all(&[":", ":", "progressive", "("]) => Mode::progressive,
            true if cursor.eat_all(&[":", ":", "interlaced", "("]) => Mode::interlaced,
            _ => continue,
        };
        let mode =
            constructor(clock(&mut cursor)?, read_axis(&mut cursor)?, read_axis(&mut cursor)?);
        cursor.expect(")")?;
        let mode = with_methods(mode, &mut cursor)?;
        let name = format!("line {}", first.line());
        modes.push(NamedMode::new(name, mode).map_err(|error| first.blame(error))?);
    }
    Ok(ModeFile::new("Rust", modes))
}

/// The last segment of a path, and the comma after it if there is one.
fn last_segment<'a>(cursor: &mut Cursor<'a>) -> Result<&'a c::Token, InputError> {
    let mut segment = cursor.require("a name")?;
    while cursor.eat_all(&[":", ":"]) {
        segment = cursor.require("a name")?;
    }
    cursor.eat(",");
    Ok(segment)
}

fn number(cursor: &mut Cursor) -> Result<i64, InputError> {
    let number = c::evaluate(cursor.until(&[",", ")", "}"]), cursor)?;
    cursor.eat(",");
    Ok(number)
}

fn clock(cursor: &mut Cursor) -> Result<Hertz, InputError> {
    let constructor = last_segment(cursor)?;
    cursor.expect("(")?;
    let hertz = match constructor.text() {
        "from_hz" | "new" => Ratio::new(number(cursor)?, 1),
        "from_khz" => Ratio::new(number(cursor)?.saturating_mul(1_000), 1),
        "from_mhz" => Ratio::new(number(cursor)?.saturating_mul(1_000_000), 1),
        "from_ratio" => {
            last_segment(cursor)?;
            cursor.expect("(")?;
            let ratio = Ratio::new(number(cursor)?, number(cursor)?);
            cursor.expect(")")?;
            cursor.until(&[")"]);
            ratio
        }
        _ => None,
    };
    cursor.expect(")")?;
    cursor.expect(",")?;
    hertz.map(Hertz::from_ratio).ok_or_else(|| constructor.error("cannot read this clock"))
}

fn read_axis(cursor: &mut Cursor) -> Result<Axis, InputError> {
    const FIELDS: [&str; 4] = ["active", "front_porch", "sync", "back_porch"];
    let first = last_segment(cursor)?;
    cursor.expect("{")?;
    let mut counts = [None; 4];
    while !cursor.eat("}") {
        let field = cursor.require("a field")?;
        let index = FIELDS.iter().position(|name| field.is(name));
        let unknown = || field.blame(InputError::unknown("field", field.text(), FIELDS));
        cursor.expect(":")?;
        counts[index.ok_or_else(unknown)?] = Some(c::count(field, field.text(), number(cursor)?)?);
    }
    cursor.eat(",");
    match counts {
        [Some(active), Some(front), Some(sync), Some(back)] => {
            Ok(axis([active, front, sync, back]))
        }
        _ => Err(first.error(format!("an axis needs {}", FIELDS.join(", ")))),
    }
}

fn with_methods(mut mode: Mode, cursor: &mut Cursor) -> Result<Mode, InputError> {
    while cursor.eat(".") {
        let method = cursor.require("a method")?;
        cursor.expect("(")?;
        mode = match method.text() {
            "with_sync" => mode.with_sync(variant(cursor)?, variant(cursor)?),
            "with_de" => mode.with_de(variant::<Polarity>(cursor)?),
            "counted_in" => mode.counted_in(variant::<Counting>(cursor)?),
            other => {
                let known = ["with_sync", "with_de", "counted_in"];
                return Err(method.blame(InputError::unknown("method", other, known)));
            }
        };
        cursor.expect(")")?;
    }
    cursor.require("the rest of the statement").map(|_| mode)
}

fn variant<T: Named>(cursor: &mut Cursor) -> Result<T, InputError> {
    let name = last_segment(cursor)?;
    let known = T::ALL.iter().map(|variant| variant.name());
    T::from_name(&name.text().to_lowercase())
        .ok_or_else(|| name.blame(InputError::unknown("variant", name.text(), known)))
}
