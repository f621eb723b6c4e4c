//! Values as Rust expressions, in the shorthand of `panelspec_core::literal`.

use panelspec_core::tables::*;
use panelspec_core::{Axis, Counting, Mode, Polarity, Quantity, Ratio, Scan, Unit};
use proc_macro2::{Ident, Literal as Token, Span, TokenStream};
use quote::{ToTokens, quote};

pub(super) trait Literal {
    fn literal(&self) -> TokenStream;
}

/// A table as `Type { field: value, ..base }`, leaving out each field that equals the blank one.
///
/// `given` fields are the base's to set. A field is a value with a [`Literal`], or `field = tokens`.
/// Those after `always` are written even if blank, since a reviewer looks for them.
/// The pattern names every field, so that a new one cannot be forgotten.
macro_rules! table {
    ($value:expr => $type:ident { $($field:ident $(= $tokens:expr)?),* $(,)? } $(always [$($always:ident),*])? $(given [$($given:ident),*] in $base:expr)?) => {{
        let $type { $($field,)* $($($given: _,)*)? non_exhaustive: _ } = $value;
        let (mut fields, always): (_, &[&str]) = (Vec::new(), &[$($(stringify!($always)),*)?]);
        $(if *$field != $type::BLANK.$field || always.contains(&stringify!($field)) {
            let tokens = table!(@or $($tokens,)? $crate::emit::rust::literal::Literal::literal($field));
            fields.push(quote::quote!($field: #tokens));
        })*
        let base = table!(@or $($base,)? quote::quote!($type::BLANK));
        if fields.is_empty() { base } else { quote::quote!($type { #(#fields,)* ..#base }) }
    }};
    (@or $first:expr $(, $rest:expr)?) => { $first };
}
pub(super) use table;

pub(super) fn list(items: impl IntoIterator<Item = impl ToTokens>) -> TokenStream {
    let items = items.into_iter();
    quote!(&[#(#items),*])
}

/// Digits that the caller has formatted as an integer literal.
fn integer(digits: String) -> Token {
    digits.parse().expect("formatted digits are a literal")
}

pub(super) fn hex(value: u32) -> Token {
    integer(format!("{value:#04X}"))
}

/// In binary if it is narrow enough to read that way.
pub(super) fn code(value: u32, width: u32) -> Token {
    match width {
        0..=1 => Token::u32_unsuffixed(value),
        2..=6 => integer(format!("{value:#0digits$b}", digits = width as usize + 2)),
        _ => hex(value),
    }
}

pub(super) fn decimal(value: impl Into<i128>) -> TokenStream {
    let value: i128 = value.into();
    let (sign, mut digits) = ((value < 0).then(|| quote!(-)), value.unsigned_abs().to_string());
    if digits.len() > 4 {
        (1..digits.len()).rev().skip(2).step_by(3).for_each(|place| digits.insert(place, '_'));
    }
    let digits = integer(digits);
    quote!(#sign #digits)
}

/// Text that `Ratio::parse` reads back as exactly `ratio`.
pub(super) fn exact(ratio: Ratio) -> String {
    let (text, reduced) = (format!("{ratio:?}"), ratio.reduced());
    match Ratio::parse(&text) {
        Ok(read) if read == ratio => text,
        _ => format!("{}/{}", reduced.numerator(), reduced.denominator()),
    }
}

/// A `Value` such as `Volts::from_milli(4400)`, which costs nothing at run time.
pub(super) fn value(quantity: Quantity) -> TokenStream {
    let (alias, base) = (value_type(quantity.unit), quantity.unit.dimension().base_unit());
    let ratio = quantity.in_unit(base).unwrap_or(quantity.value);
    let scales = [
        ("new", 1),
        ("from_milli", 1_000),
        ("from_micro", 1_000_000),
        ("from_nano", 1_000_000_000),
    ];
    let whole = |(name, scale): (&str, i64)| {
        Some((ident(name), decimal(ratio.checked_mul(scale.into())?.to_whole()?)))
    };
    match scales.into_iter().find_map(whole) {
        Some((constructor, count)) => quote!(#alias::#constructor(#count)),
        None => {
            let text = exact(ratio);
            quote!(#alias::from_ratio(const { panelspec_core::literal::number(#text) }))
        }
    }
}

/// The alias of `Value` for a unit that is not a choice between words.
pub(super) fn value_type(unit: Unit) -> Ident {
    ident(unit.dimension().value_alias().unwrap_or("Number"))
}

pub(super) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

macro_rules! literals {
    ($($type:ty: |$value:ident| $tokens:expr;)*) => {$(
        impl Literal for $type {
            fn literal(&self) -> TokenStream {
                let $value = self;
                $tokens
            }
        }
    )*};
}
pub(super) use literals;

macro_rules! variants {
    ($($type:ident)*) => {
        literals! {$($type: |value| {
            let variant = ident(&format!("{value:?}"));
            quote!($type::#variant)
        };)*}
    };
}
pub(super) use variants;

variants! {
    Access Byte Counting Edge Firmness Io Latch LongFrame Measure Parity Pixels Polarity Purpose
    LinkKind LvdsMapping StrapLevel
    Role Section Signal Status Stress Sync TestKind Unit
}

impl<T: Literal + ?Sized> Literal for &T {
    fn literal(&self) -> TokenStream {
        T::literal(self)
    }
}

impl<T: Literal> Literal for [T] {
    fn literal(&self) -> TokenStream {
        list(self.iter().map(T::literal))
    }
}

impl<T: Literal> Literal for Option<T> {
    fn literal(&self) -> TokenStream {
        self.as_ref().map(T::literal).map_or(quote!(None), |value| quote!(Some(#value)))
    }
}

/// A call of a shorthand function.
pub(super) fn call<const N: usize>(name: &str, arguments: [&dyn Literal; N]) -> TokenStream {
    let (name, arguments) = (ident(name), arguments.map(Literal::literal));
    quote!(#name(#(#arguments),*))
}

/// Whether the text of a cell says all there is to it.
fn is_plain(bound: &Bound) -> bool {
    Ratio::parse(bound.text)
        .is_ok_and(|offset| *bound == Bound { text: bound.text, offset, ..Bound::BLANK })
}

fn bound(bound: &Option<Bound>) -> TokenStream {
    match bound {
        None => quote!(None),
        Some(bound) if is_plain(bound) => call("at", [&bound.text]),
        Some(bound) if !bound.exclusive && bound.firmness == Firmness::Firm => {
            call("worked_out", [&bound.text, &exact(bound.offset), &bound.terms])
        }
        Some(bound) => {
            Some(table!(bound => Bound { text, offset, terms, exclusive, firmness })).literal()
        }
    }
}

fn limits(limits: &Limits) -> TokenStream {
    let [min, typ, max] =
        [limits.min, limits.typ, limits.max].map(|cell| cell.map_or("-", |cell| cell.text));
    match (limits.bounds().all(is_plain), limits.fixed) {
        (true, false) => call("min_typ_max", [&min, &typ, &max]),
        (true, true) if !limits.has_range() => call("exactly", [&typ]),
        _ => {
            table!(limits => Limits { min = bound(min), typ = bound(typ), max = bound(max), fixed })
        }
    }
}

fn mode(mode: &Mode) -> TokenStream {
    let clock =
        match mode.clock.ratio().to_whole().and_then(|hz| u32::try_from(hz).ok()).map(decimal) {
            Some(hz) => quote!(Hertz::from_hz(#hz)),
            None => value(mode.clock.quantity()),
        };
    let constructor =
        if mode.scan == Scan::Interlaced { quote!(interlaced) } else { quote!(progressive) };
    let (horizontal, vertical) = (mode.horizontal.literal(), mode.vertical.literal());
    let mut tokens = quote!(Mode::#constructor(#clock, #horizontal, #vertical));
    let stated = [
        mode.hsync.map(|polarity| call("with_hsync", [&polarity])),
        mode.vsync.map(|polarity| call("with_vsync", [&polarity])),
        mode.de.map(|polarity| call("with_de", [&polarity])),
        mode.counting.map(|counting| call("counted_in", [&counting])),
    ];
    tokens.extend(stated.into_iter().flatten().map(|call| quote!(.#call)));
    tokens
}

literals! {
    TokenStream: |tokens| tokens.clone();
    Token: |token| token.to_token_stream();
    str: |text| text.to_token_stream();
    String: |text| text.to_token_stream();
    bool: |flag| flag.to_token_stream();
    u8: |number| decimal(*number);
    u16: |number| decimal(*number);
    u32: |number| decimal(*number);
    Ratio: |ratio| call("number", [&exact(*ratio)]);
    Quantity: |quantity| call("amount", [&exact(quantity.value), &quantity.unit]);
    Bits: |run| call("bits", [&run.high, &run.low]);
    Term: |term| call("times", [&exact(term.factor), &term.input]);
    Condition: |condition| call("condition", [&condition.stress, &exact(condition.value.value), &condition.value.unit]);
    Setting: |setting| call("setting", [&setting.field, &hex(setting.address), &hex(setting.mask), &hex(setting.bits)]);
    Fact: |fact| call("fact", [&fact.name, &fact.text]);
    Axis: |axis| call("axis", [&axis.active, &axis.front_porch, &axis.sync, &axis.back_porch]);
    Mode: |value| mode(value);
    Input: |input| match input {
        Input::Row(id) => quote!(Input::Row(#id)),
        Input::Mode(measure) => {
            let measure = measure.literal();
            quote!(Input::Mode(#measure))
        }
        other => unreachable!("resolve does not make {other:?}"),
    };
    Cell: |cell| match cell {
        Cell::Number(number) => call("cell", [&exact(*number)]),
        Cell::Text(text) => quote!(Cell::Text(#text)),
        _ => quote!(Cell::Blank),
    };
    Step: |step| match step {
        Step::Write { address, value } => call("write", [&hex(*address), &hex(*value)]),
        Step::Wait(wait) => call("wait", [&exact(wait.value), &wait.unit]),
        other => unreachable!("resolve does not make {other:?}"),
    };
    ReadFlag: |flag| {
        let (bit, high) = (decimal(flag.bit), flag.high);
        quote!(ReadFlag { bit: #bit, high: #high })
    };
    Erratum: |erratum| table!(erratum => Erratum { item, answers, printed, used, why, status } always [status]);
    Limits: |cells| limits(cells);
    Row: |row| table!(row => Row {
        limits, unit, measures, field, when, page,
        case = case.map(|case| case.literal()).map(|case| quote!(&#case)).literal(),
        other_reading = other_reading.map(|limits| limits.literal()).map(|limits| quote!(&#limits)).literal(),
        rating, inferred, own_rule, errata,
    } given [id, symbol, name, source] in call("row", [&row.id, &row.symbol, &row.name, &row.source]));
    Case: |case| table!(case => Case { clauses,
        alternatives = list(alternatives.iter().map(|row| row.literal()).map(|row| quote!(&#row))),
        chosen = quote!(&[]) });
    Clause: |clause| table!(clause => Clause { name, word, low, high, exclusive, unit });
    Revision: |revision| table!(revision => Revision { version, date, changes, errata });
    Pin: |pin| table!(pin => Pin { signal, bit, supply, may_float, strap = strap.map(Literal::literal).map(|strap| quote!(&#strap)).literal(), about, errata }
        given [number, name, io] in call("pin", [&pin.number, &pin.name, &pin.io]));
    Strap: |strap| table!(strap => Strap { low, high, pull });
    PinLevel: |level| {
        let PinLevel { pin, high } = level;
        quote!(PinLevel { pin: #pin, high: #high })
    };
    Link: |link| table!(link => Link {
        id, kind, about, source, page, ports, lanes, lane_rates, bits, mappings, timings, inferred, errata,
    } always [kind]);
    Edid: |edid| table!(edid => Edid { source, page, bytes = list(bytes.iter().map(|&byte| hex(byte.into()))), errata });
    GridRow: |row| table!(row => GridRow { errata } given [id, name, cells] in call("grid_row", [&row.id, &row.name, &row.cells]));
    Grid: |grid| table!(grid => Grid { name, about, source, page, unit, columns, rows, errata });
    ReliabilityTest: |test| table!(test => ReliabilityTest { number, page, powered, conditions, about, errata }
        given [id, name, source, kind] in call("reliability_test", [&test.id, &test.name, &test.source, &test.kind]));
    LineRange: |range| table!(range => LineRange { errata } given [first, last, second_field, blanking]
        in call("line_range", [&range.first, &range.last, &range.second_field, &range.blanking]));
    Follower: |follower| table!(follower => Follower { base, when, otherwise, inferred } given [field, address, measures]
        in call("follower", [&follower.field, &hex(follower.address), &follower.measures]));
    StartShift: |shift| table!(shift => StartShift { when, odd, even, inferred });
    Requirement: |required| table!(required => Requirement { settings, about, firmness, inferred });
    YCbCr: |ycbcr| table!(ycbcr => YCbCr { source, page, luma_gain, luma_offset, averages_luma, red_cr, green_cr, green_cb, blue_cb });
    Frame: |frame| table!(frame => Frame { bits, address, data, read_flag, ones = hex(*ones) });
    Format: |format| table!(format => Format { name, when, other_reading, timings, bytes, errata });
    Sequence: |sequence| table!(sequence => Sequence { name, purpose, source, page, timings, steps, inferred, errata } always [purpose]);
    Variant: |variant| table!(variant => Variant { name, about, source, page, settings });
    Scale: |scale| table!(scale => Scale { offset, step, points = list(points.iter().map(|(code, value)| call("point", [&hex(*code), &exact(*value)]))) });
    Field: |value| field(value);
    Register: |register| table!(register => Register { unknown_bits = hex(*unknown_bits), errata } given [name, about, address, reset, fields]
        in call("register", [&register.name, &hex(register.address), &hex(register.reset), &register.about, &register.fields]));
}

/// `bits::B7_3` where there is such a constant.
fn runs(runs: &[Bits]) -> TokenStream {
    let name = match *runs {
        [Bits { high: high @ ..8, low }] if high == low => ident(&format!("B{high}")),
        [Bits { high: high @ ..8, low }] if high > low => ident(&format!("B{high}_{low}")),
        _ => return runs.literal(),
    };
    quote!(bits::#name)
}

fn field(field: &Field) -> TokenStream {
    let Field { name, about, bits, reset, .. } = *field;
    let plain = call("field", [&name, &runs(bits), &code(reset, field.width()), &about]);
    let lines = || list(field.codes.iter().map(|line| code_line(line, field.width())));
    let only_codes = Field { name, about, bits, reset, codes: field.codes, ..Field::BLANK };
    if !field.codes.is_empty() && *field == only_codes {
        return call("coded", [&plain, &lines()]);
    }
    table!(field => Field {
        access, joins, immediate, role, active, when, ignored_in, unit, codes = lines(), scale,
        limit, errata,
    } given [name, about, bits, reset] in plain)
}

fn code_line(line: &Code, width: u32) -> TokenStream {
    let (number, name) = (code(line.code, width), line.name);
    match line.value {
        Some(value) if Ratio::parse(name) == Ok(value) => {
            table!(line => Code { dont_care = code(*dont_care, width) }
            given [code, name, value] in call("valued", [&number, &name]))
        }
        _ => {
            table!(line => Code { dont_care = code(*dont_care, width), value } given [code, name] in call("named", [&number, &name]))
        }
    }
}
