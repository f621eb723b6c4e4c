//! Verilog parameters with the names that `solve` prints.

use panelspec_core::digits::{Digits, Notation};
use panelspec_core::{Polarity, Scan};

use super::{decimal, listed, stray};
use crate::c::{self, Cursor, Token, TokenKind};
use crate::input::{Account, InputError, InputPart, Parts, quoted};
use crate::mode::file::{ModeFile, NamedMode};
use crate::mode::number::ModeNumber;
use crate::mode::origins::Origins;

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
const FLAGS: [&str; 4] = ["HSYNC_ACTIVE", "VSYNC_ACTIVE", "DE_ACTIVE", "INTERLACED"];

/// Parts of the names that designs give to the settings of video.
const VIDEO_WORDS: [&str; 7] = ["HSYNC", "VSYNC", "PORCH", "INTERLAC", "H_", "V_", "DE_"];

/// A declaration, an assignment, a `defparam` or the `.NAME(value)` of an instance.
struct Parameter<'a> {
    name: &'a Token,
    value: &'a [Token],
    /// The bits of its declaration's range, such as `[9:0]`, if that is literal.
    bits: Option<u32>,
    is_override: bool,
}

impl InputPart for Parameter<'_> {
    fn name(&self) -> String {
        quoted(self.name.text())
    }

    fn line(&self) -> Option<usize> {
        self.name.input_line()
    }
}

fn names() -> impl Iterator<Item = &'static str> {
    NUMBERS.into_iter().chain(FLAGS)
}

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let tokens = c::tokens(text)?;
    let why_left = |parameter: &Parameter| match parameter.name.text() {
        name if names().any(|known| known == name) => {
            "is given again with another value, and only the first is judged".to_owned()
        }
        name => stray::not_read(name, names()),
    };
    let mut account = Account::default();
    let parameters = parameters(&tokens)?;
    let mut origins = Origins::default();
    for (number, name) in ModeNumber::ALL.into_iter().zip(NUMBERS) {
        if let Some(parameter) = parameters.iter().find(|parameter| parameter.name.is(name)) {
            origins.of_mode.get_or_insert(parameter.name.origin());
            origins.add(number, parameter.name.origin());
        }
    }
    let mut named = account.read(parameters, mode, why_left)?;
    named.origins = origins;
    named.account.merge(&account);
    let mut file = ModeFile::new("Verilog");
    file.account.pass_over("other code", "only parameters are read");
    file.push(named)?;
    Ok(file)
}

fn parameters(tokens: &[Token]) -> Result<Vec<Parameter<'_>>, InputError> {
    let mut cursor = Cursor::new(tokens);
    let mut parameters = Vec::new();
    let mut keyword = None;
    let mut bits = None;
    while let Some(token) = cursor.next() {
        match (token.text(), cursor.rest()) {
            (text @ ("parameter" | "localparam" | "defparam"), _) => {
                keyword = Some(text);
                bits = None;
            }
            (";", _) => keyword = None,
            ("[", [high, colon, low, close, ..])
                if colon.is(":") && low.is("0") && close.is("]") =>
            {
                let high = Digits::of(high.text(), Notation::Verilog).value::<u16>();
                bits = high.ok().map(|high| u32::from(high) + 1);
            }
            (".", [name, open, ..]) if open.is("(") && names().any(|known| name.is(known)) => {
                cursor.nth(1);
                let value = cursor.until(&[")"]);
                // An instance that hands the parameter on changes nothing.
                if !matches!(value, [only] if only.is(name.text())) {
                    parameters.push(Parameter { name, value, bits: None, is_override: true });
                }
            }
            (name, [sign, next, ..]) if sign.is("=") && !next.is("=") => {
                if keyword.is_none() && !names().any(|known| known == name) {
                    continue;
                }
                cursor.next();
                let value = cursor.until(&[",", ";", ")"]);
                if cursor.peek().is_none() {
                    return Err(token.error("the file ends inside this parameter"));
                }
                let is_override = matches!(keyword, None | Some("defparam"));
                parameters.push(Parameter { name: token, value, bits, is_override });
            }
            _ => {}
        }
    }
    Ok(parameters)
}

fn mode(parts: &mut Parts<Parameter>) -> Result<NamedMode, InputError> {
    let mut triplets = Vec::new();
    for name in NUMBERS {
        let missing = || InputError::new(format!("the parameter `{name}` is missing"));
        triplets.push([take(parts, name).ok_or_else(missing)?.count()?; 3]);
    }
    let mut named = listed::mode("parameters".to_owned(), &triplets)?;
    let [hsync, vsync, de, interlaced] =
        FLAGS.map(|name| take(parts, name).map(|parameter| parameter.flag()).transpose());
    let level = |high| if high { Polarity::Positive } else { Polarity::Negative };
    named.mode.hsync = hsync?.map(level);
    named.mode.vsync = vsync?.map(level);
    named.mode.de = de?.map(level);
    if interlaced? == Some(true) {
        named.mode.scan = Scan::Interlaced;
    }
    parts.pass_over(Parameter::is_beside_the_point, "it sets nothing of the mode");
    Ok(named)
}

/// The first declaration of `name`. Those that say the same again go with it.
fn take<'a>(parts: &mut Parts<Parameter<'a>>, name: &str) -> Option<Parameter<'a>> {
    let first = parts.take(|it| it.name.is(name) && !it.is_override)?;
    parts.take_all(|it| {
        let is_same = it.value.iter().map(Token::text).eq(first.value.iter().map(Token::text));
        it.name.is(name) && is_same && (it.is_override || it.bits == first.bits)
    });
    Some(first)
}

impl Parameter<'_> {
    /// Whether it is no setting of video, or follows from other parameters.
    fn is_beside_the_point(&self) -> bool {
        let name = self.name.text().to_ascii_uppercase();
        if names().any(|known| known == name) {
            return false;
        }
        let is_word = |word: &&str| name.starts_with(word) || word.len() > 3 && name.contains(word);
        let is_derived = self.value.iter().any(|token| names().any(|known| token.is(known)));
        is_derived || !VIDEO_WORDS.iter().any(is_word) && stray::slip(&name, names()).is_none()
    }

    /// A decimal, a sized literal such as `1'b0`, or arithmetic on decimals.
    fn count(&self) -> Result<u32, InputError> {
        let name = self.name.text();
        let mut size = None;
        let number = match self.value {
            [before @ .., tick, _] if tick.is("'") && before.len() <= 1 => {
                if let [bits] = before
                    && bits.kind == TokenKind::Number
                {
                    size = Digits::of(bits.text(), Notation::Verilog).value::<u32>().ok();
                }
                let literal: String = self.value.iter().map(Token::text).collect();
                let number = Digits::of(&literal, Notation::Verilog).value();
                number.map_err(|_| self.name.error(format!("`{name}` is not a plain number")))?
            }
            value => decimal::evaluate(value, &Cursor::new(std::slice::from_ref(self.name)))?,
        };
        let count = c::count(self.name, name, number)?;
        for bits in size.into_iter().chain(self.bits) {
            if count.checked_shr(bits).is_some_and(|lost| lost != 0) {
                let cause = format!("`{name}` is {count}, which its {bits} bits cannot hold");
                return Err(self.name.error(cause));
            }
        }
        Ok(count)
    }

    fn flag(&self) -> Result<bool, InputError> {
        match self.count()? {
            0 => Ok(false),
            1 => Ok(true),
            _ => Err(self.name.error(format!("`{}` must be 0 or 1", self.name.text()))),
        }
    }
}
