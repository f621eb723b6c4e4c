//! Verilog parameters with the names that `solve` prints.

use std::collections::HashMap;

use panelspec_core::{Polarity, Scan};

use super::listed;
use crate::c::{self, Cursor, Token};
use crate::input::InputError;
use crate::mode::file::ModeFile;

const NUMBERS: [&str; 9] = [
    "CLOCK_HZ",
    "H_ACTIVE",
    "H_FRONT_PORCH",
    "H_SYNC",
    "H_BACK_PORCH",
    "V_ACTIVE",
    "V_FRONT_PORCH",
    "V_SYNC",
    "V_BACK_PORCH",
];

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let tokens = c::tokens(text)?;
    let mut cursor = Cursor::new(&tokens);
    let mut parameters = HashMap::<&str, (&Token, &[Token])>::new();
    let mut declaring = false;
    while let Some(token) = cursor.next() {
        declaring = token.is("parameter") || token.is("localparam") || declaring && !token.is(";");
        if declaring && cursor.eat("=") {
            let value = cursor.until(&[",", ";", ")"]);
            if cursor.peek().is_none() {
                return Err(token.error("the file ends inside this parameter"));
            }
            parameters.entry(token.text()).or_insert((token, value));
        }
    }
    let value = |name| {
        let &(token, value) = parameters.get(name)?;
        Some(number(token, value).and_then(|number| c::count(token, name, number)))
    };
    let mut triplets = Vec::new();
    for name in NUMBERS {
        let missing = || Err(InputError::new(format!("the parameter `{name}` is missing")));
        triplets.push([value(name).unwrap_or_else(missing)?; 3]);
    }
    let mut named = listed::mode("parameters".to_owned(), &triplets)?;
    let level = |high| if high == 0 { Polarity::Negative } else { Polarity::Positive };
    named.mode.hsync = value("HSYNC_ACTIVE").transpose()?.map(level);
    named.mode.vsync = value("VSYNC_ACTIVE").transpose()?.map(level);
    named.mode.de = value("DE_ACTIVE").transpose()?.map(level);
    if value("INTERLACED").transpose()?.is_some_and(|flag| flag != 0) {
        named.mode.scan = Scan::Interlaced;
    }
    Ok(ModeFile::new("Verilog", vec![named]))
}

/// A decimal, a sized literal such as `1'b0`, or arithmetic on decimals.
fn number(name: &Token, value: &[Token]) -> Result<i64, InputError> {
    let literal = |digits: &str, radix| i64::from_str_radix(&digits.replace('_', ""), radix).ok();
    let number = match value {
        [.., tick, based] if tick.is("'") && value.len() <= 3 => {
            match based.text().split_at_checked(1) {
                Some(("b" | "B", digits)) => literal(digits, 2),
                Some(("d" | "D", digits)) => literal(digits, 10),
                Some(("h" | "H", digits)) => literal(digits, 16),
                _ => None,
            }
        }
        // Unlike in C, a leading zero does not mean octal.
        [decimal] => literal(decimal.text(), 10),
        _ => return c::evaluate(value, &Cursor::new(std::slice::from_ref(name))),
    };
    number.ok_or_else(|| name.error(format!("`{}` is not a plain number", name.text())))
}
