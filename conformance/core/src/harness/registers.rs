//! Holds the generated shifts and masks of a register type against the table of its field.

use core::fmt::Debug;

use crate::literal::number;
use crate::tables::{Bits, Field, Register};
use crate::{BaseUnit, Device, Quantity, Ratio, TypedRegister, UndefinedCode, Unit, Value};

fn table<R: TypedRegister>() -> &'static Register {
    let serial = R::Device::PANEL.serial.expect("a device has a serial interface");
    serial.register_at(R::ADDRESS).expect("a register type has an address of its panel")
}

fn field_of<R: TypedRegister>(name: &str) -> &'static Field {
    table::<R>().field(name).expect("the harness names fields of the register")
}

/// What the other bits are while a field is tried: all clear, all set, and as after a reset.
fn backgrounds<R: TypedRegister>() -> [u32; 3] {
    let data = R::Device::PANEL.serial.map_or(&[][..], |serial| serial.frame.data);
    [0, Bits::gather(data, u32::MAX), table::<R>().reset]
}

/// Every code of a narrow field; of a wide one, both ends and each single bit.
fn codes(field: &Field) -> impl Iterator<Item = u32> + use<> {
    let (max, low_end) = (field.max_code(), field.max_code().min(0xFFF));
    (0..=low_end).chain((12..field.width()).flat_map(move |bit| [1 << bit, max >> (bit - 12)]))
}

fn read_back<R: TypedRegister, V: PartialEq + Debug>(
    field: &Field,
    get: impl Fn(R) -> V,
    code: u32,
    expected: &V,
) {
    for background in backgrounds::<R>() {
        let raw = field.set(background, code).expect("the code fits its field");
        assert_eq!(&get(R::from_raw(raw)), expected, "{} of {raw:#X}", field.name);
    }
}

/// `set` must write `expected` into the field and leave every other bit; or refuse, for `None`.
fn write_in<R: TypedRegister>(field: &Field, set: impl Fn(R) -> Option<R>, expected: Option<u32>) {
    for background in backgrounds::<R>() {
        let written = set(R::from_raw(background)).map(R::into_raw);
        assert_eq!(
            written,
            expected.and_then(|code| field.set(background, code)),
            "{} into {background:#X}",
            field.name
        );
    }
}

/// The reset value is the printed one, and it is the default.
pub fn resets<R: TypedRegister + Default + PartialEq + Debug>(reset: R, expected: u32) {
    assert_eq!((reset.into_raw(), table::<R>().reset), (expected, expected));
    assert_eq!(R::default(), reset);
}

/// The register encodes to `word`, decodes from it, and decodes from no word for another register.
pub fn encodes<R, W>(register: R, to_word: fn(R) -> W, from_word: fn(W) -> Option<R>, word: u32)
where
    R: TypedRegister + PartialEq + Debug,
    W: Into<u32> + TryFrom<u32>,
{
    assert_eq!(to_word(register).into(), word);
    let frame = R::Device::PANEL.serial.expect("a device has a serial interface").frame;
    let decode = |word: u32| from_word(W::try_from(word).ok()?);
    assert_eq!(decode(word), Some(register));
    for flipped in (0..frame.bits).map(|bit| word ^ 1 << bit) {
        let is_data = frame.data_of(flipped) != frame.data_of(word);
        assert_eq!(
            decode(flipped),
            is_data.then(|| R::from_raw(frame.data_of(flipped))),
            "word {flipped:#X}"
        );
    }
}

/// Each code reads as its value, whatever its don't-care bits and the other bits are.
pub fn reads<R: TypedRegister, V: PartialEq + Debug>(
    name: &str,
    get: impl Fn(R) -> V,
    cases: &[(u32, V)],
) {
    let field = field_of::<R>(name);
    for (listed, value) in cases {
        let dont_care = field.meaning(*listed).map_or(0, |line| line.dont_care);
        let variations = codes(field).filter(|bits| bits & !dont_care == 0);
        variations.for_each(|bits| read_back(field, &get, listed | bits, value));
    }
}

/// Like [`reads`], for a field that leaves some codes undefined.
pub fn reads_defined<R: TypedRegister, V: PartialEq + Debug>(
    name: &str,
    get: fn(R) -> Result<V, UndefinedCode>,
    cases: &[(u32, V)],
) {
    reads(name, |register| get(register).expect("a listed code is defined"), cases);
}

/// An undefined code reads as an error that holds it.
pub fn reads_undefined<R: TypedRegister, V: PartialEq + Debug>(
    name: &str,
    get: fn(R) -> Result<V, UndefinedCode>,
    code: u32,
) {
    read_back(field_of::<R>(name), get, code, &Err(UndefinedCode(code)));
}

/// Each value writes its first code.
pub fn writes<R: TypedRegister, V: PartialEq + Copy>(
    name: &str,
    set: fn(R, V) -> R,
    cases: &[(u32, V)],
) {
    for &(_, value) in cases {
        let first = cases.iter().find(|case| case.1 == value).map(|case| case.0);
        write_in(field_of::<R>(name), |register| Some(set(register, value)), first);
    }
}

/// Each code reads as itself.
pub fn reads_numbers<R: TypedRegister, N: Into<u32>>(name: &str, get: fn(R) -> N) {
    let field = field_of::<R>(name);
    codes(field).for_each(|code| read_back(field, |register| get(register).into(), code, &code));
}

/// Each code writes itself, and the first one that does not fit is refused.
pub fn writes_numbers<R: TypedRegister, N: TryFrom<u32> + Copy, S: Into<Option<R>>>(
    name: &str,
    set: fn(R, N) -> S,
) {
    let field = field_of::<R>(name);
    for code in codes(field).chain(field.max_code().checked_add(1)) {
        if let Ok(number) = N::try_from(code) {
            write_in(field, |register| set(register, number).into(), Some(code));
        }
    }
}

/// The value of a code, or of a place between two codes.
fn on_scale<U: BaseUnit>(field: &Field, code: Ratio) -> Value<U> {
    let value = || {
        let value = field.scale?.offset.checked_add(field.scale?.step.checked_mul(code)?)?;
        Value::from_quantity(Quantity::new(value, field.unit?))
    };
    value().expect("a scale has a value for every code")
}

/// Each code reads as its place on the scale.
pub fn reads_scale<R: TypedRegister, U: BaseUnit + PartialEq>(name: &str, get: fn(R) -> Value<U>) {
    let field = field_of::<R>(name);
    codes(field)
        .for_each(|code| read_back(field, get, code, &on_scale(field, Ratio::whole(code.into()))));
}

/// Each value on the scale writes its code. One step past either end, or half a step, is refused.
pub fn writes_scale<R: TypedRegister, U: BaseUnit>(name: &str, set: fn(R, Value<U>) -> Option<R>) {
    let field = field_of::<R>(name);
    let on = codes(field).map(|code| (Ratio::whole(code.into()), Some(code)));
    let off = [Ratio::whole(-1), number("1/2"), Ratio::whole(i64::from(field.max_code()) + 1)]
        .map(|code| (code, None));
    for (place, code) in on.chain(off) {
        write_in(field, |register| set(register, on_scale(field, place)), code);
    }
}

/// Each variant converts to its printed value and back, and a value above them all to none.
pub fn converts<V: PartialEq + Copy + Debug, U: BaseUnit>(
    variants: &[V],
    value: fn(V) -> Value<U>,
    from_value: fn(Value<U>) -> Option<V>,
    unit: Unit,
    printed: &[&str],
) {
    assert_eq!(variants.len(), printed.len());
    for (&variant, printed) in variants.iter().zip(printed) {
        assert_eq!(value(variant).quantity(), Quantity::new(number(printed), unit));
        assert_eq!(from_value(value(variant)), Some(variant));
    }
    let above = variants.iter().map(|&variant| value(variant).ratio().floor() + 1).max();
    assert_eq!(above.map(Value::new).and_then(from_value), None);
}
