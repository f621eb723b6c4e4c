//! A `Mode` written in Rust with literal numbers, as `solve` prints it.

use panelspec_core::{Axis, Counting, Hertz, Mode, Named, Polarity, Ratio};

use super::decimal;
use crate::c::{self, Cursor, Token};
use crate::input::{Account, InputError, quoted};
use crate::mode::file::{ModeFile, NamedMode, axis};

const METHODS: [&str; 5] = ["with_sync", "with_hsync", "with_vsync", "with_de", "counted_in"];
const MODE_FIELDS: [&str; 8] =
    ["clock", "horizontal", "vertical", "scan", "hsync", "vsync", "de", "counting"];

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let tokens = c::tokens(text)?;
    let mut cursor = Cursor::new(&tokens);
    let mut file = ModeFile::new("Rust");
    while let Some(first) = cursor.next() {
        let constructor = match first.is("Mode") {
            true if cursor.eat_all(&[":", ":", "progressive", "("]) => Mode::progressive,
            true if cursor.eat_all(&[":", ":", "interlaced", "("]) => Mode::interlaced,
            _ => {
                other_code(first, cursor.rest(), &mut file.account);
                continue;
            }
        };
        let mode =
            constructor(clock(&mut cursor)?, read_axis(&mut cursor)?, read_axis(&mut cursor)?);
        cursor.expect(")")?;
        let mode = with_methods(mode, &mut cursor)?;
        let name = format!("line {}", first.line());
        let mut named = NamedMode::new(name, mode).map_err(|error| first.blame(error))?;
        named.origins.of_mode = Some(first.origin());
        file.push(named)?;
    }
    file.account.pass_over("other code", "only a `Mode` of literal numbers is read");
    Ok(file)
}

/// Notes code that makes or changes a mode in a way that is not read.
fn other_code(first: &Token, rest: &[Token], account: &mut Account) {
    let name = match rest {
        [colon, _, name, open, ..] if first.is("Mode") && colon.is(":") && open.is("(") => name,
        [name, ..] if first.is(".") && METHODS.contains(&name.text()) => name,
        [name, after @ ..] if first.is(".") && MODE_FIELDS.contains(&name.text()) => {
            // `.horizontal.sync += 1` has its `=` four tokens on.
            let sign = after.iter().take(4).take_while(|it| !it.is(";")).position(|it| it.is("="));
            if sign.is_none_or(|at| after.get(at + 1).is_some_and(|next| next.is("="))) {
                return;
            }
            name
        }
        [colon, ..] if first.is("front_porch") && colon.is(":") => first,
        _ => return,
    };
    let reason = "this may make or change a mode, and is not read";
    account.unjudged(quoted(name.text()), reason).at_line(name.input_line());
}

/// The last segment of a path, and the comma after it if there is one.
fn last_segment<'a>(cursor: &mut Cursor<'a>) -> Result<&'a Token, InputError> {
    let mut segment = cursor.require("a name")?;
    while cursor.eat_all(&[":", ":"]) {
        segment = cursor.require("a name")?;
    }
    cursor.eat(",");
    Ok(segment)
}

fn number(cursor: &mut Cursor) -> Result<i64, InputError> {
    let number = decimal::evaluate(cursor.until(&[",", ")", "}"]), cursor)?;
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
            if !cursor.eat_all(&[".", "unwrap", "(", ")"]) && cursor.eat_all(&[".", "expect", "("])
            {
                cursor.until(&[")"]);
                cursor.expect(")")?;
            }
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
        let slot = &mut counts[index.ok_or_else(unknown)?];
        if slot.replace(c::count(field, field.text(), number(cursor)?)?).is_some() {
            return Err(field.error(format!("this axis has `{}` twice", field.text())));
        }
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
            "with_hsync" => mode.with_hsync(variant(cursor)?),
            "with_vsync" => mode.with_vsync(variant(cursor)?),
            "with_de" => mode.with_de(variant::<Polarity>(cursor)?),
            "counted_in" => mode.counted_in(variant::<Counting>(cursor)?),
            other => return Err(method.blame(InputError::unknown("method", other, METHODS))),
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
