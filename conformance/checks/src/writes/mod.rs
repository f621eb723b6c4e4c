//! Register writes: reads lists of serial words, runs them through the model of the panel and
//! explains each, and turns field values into words.

mod c_array;
mod check;
mod code;
mod columns;
mod encode;
mod explain;
mod layout;
mod lines;
mod number;
mod sigrok;
mod video;
mod waits;

use panelspec_core::Panel;
use panelspec_core::model::MAX_REGISTERS;
use panelspec_core::tables::Serial;

pub(crate) use check::check_serving;
pub use check::{check, check_with_mode};
pub use encode::{Encoded, EncodedField, EncodedWord, encode};
pub use layout::Layout;

use crate::c::ReadOptions;
use crate::input::{self, Account, InputError};
use crate::registers::word_digits;

/// The size of the largest file that [`read`] takes.
pub const MAX_BYTES: u64 = 16 << 20;

/// Serial frames in the order that they were sent.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Writes {
    frames: Vec<Frame>,
    /// How the input was understood, if that could be in doubt.
    reading: Option<String>,
    notes: Vec<String>,
    account: Account,
    /// The name of its array; empty if it has none.
    name: String,
    /// Whether it is sent to a running panel, to switch it off.
    is_power_off: bool,
    /// The further arrays of its file, each sent on its own.
    others: Vec<Writes>,
}

/// What was sent while chip select was active.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Frame {
    bits: Vec<bool>,
    line: Option<usize>,
    /// The microseconds that the list waits after it.
    wait: u64,
}

/// Reads a file of words for `panel`: one word or one address and value per line, a C array, or
/// the output of sigrok's SPI decoder. Without a `layout`, it tells from the numbers.
pub fn read(panel: &Panel, bytes: &[u8], layout: Option<Layout>) -> Result<Writes, InputError> {
    read_with(panel, bytes, layout, &ReadOptions::default())
}

/// [`read`], with macros for an array, and following the includes that can be found.
pub fn read_with(
    panel: &Panel,
    bytes: &[u8],
    layout: Option<Layout>,
    options: &ReadOptions,
) -> Result<Writes, InputError> {
    let serial = serial_of(panel)?;
    let text = input::text(bytes, MAX_BYTES)?;
    let writes = if sigrok::is_its_output(&text) {
        sigrok::read(serial, &text, layout)?
    } else {
        let code = code::without_comments(&text);
        match c_array::read(serial, &code, layout, options)? {
            Some(writes) => writes,
            None => {
                code::ensure_plain(&code)?;
                lines::read(serial, &code, layout)?
            }
        }
    };
    if writes.frames.is_empty() { Err(InputError::new("there are no words")) } else { Ok(writes) }
}

/// Reads hexadecimal numbers as they are typed on a command line. Each is a word, unless `layout`
/// says otherwise.
pub fn read_arguments(
    panel: &Panel,
    arguments: &[impl AsRef<str>],
    layout: Option<Layout>,
) -> Result<Writes, InputError> {
    let serial = serial_of(panel)?;
    let tokens = arguments.iter().flat_map(|it| it.as_ref().split([' ', ',', '\t', '\n', '\r']));
    let numbers = tokens.filter(|token| !token.is_empty());
    let numbers = numbers.map(|token| number::Number::hexadecimal(serial, token, None));
    let numbers: Vec<_> = numbers.collect::<Result<_, _>>()?;
    if numbers.is_empty() {
        return Err(InputError::new("there are no words"));
    }
    let frames = layout.unwrap_or(Layout::Words).frames(serial, &numbers)?;
    Ok(Writes { frames, ..Writes::default() })
}

impl Writes {
    /// Words of the panel's own length, such as those that a driver under test sent.
    pub fn from_words(panel: &Panel, words: &[u32]) -> Result<Self, InputError> {
        let numbers = words.iter().map(|&word| number::Number::plain(word));
        let frames = Layout::Words.frames(serial_of(panel)?, &numbers.collect::<Vec<_>>())?;
        Ok(Self { frames, ..Self::default() })
    }

    /// Each frame in hexadecimal.
    pub fn to_hex(&self) -> Vec<String> {
        self.lists().flat_map(|list| &list.frames).map(Frame::to_hex).collect()
    }

    /// Only the array of this name.
    pub fn choose(self, name: &str) -> Result<Self, InputError> {
        let names = self.lists().map(|list| &list.name).filter(|name| !name.is_empty());
        let list = self.lists().find(|list| list.name == name);
        let list = list.ok_or_else(|| InputError::unknown("sequence", name, names))?;
        Ok(Self { others: Vec::new(), account: self.account.clone(), ..list.clone() })
    }

    /// The same words as a list that switches a running panel off, and so should end in standby.
    #[must_use]
    pub fn powering_off(self) -> Self {
        let others = self.others.into_iter().map(Self::powering_off).collect();
        Self { is_power_off: true, others, ..self }
    }

    fn lists(&self) -> impl Iterator<Item = &Self> {
        [self].into_iter().chain(&self.others)
    }
}

impl Frame {
    fn to_hex(&self) -> String {
        let digit = |bits: &[bool]| bits.iter().fold(0, |sum, &bit| sum << 1 | usize::from(bit));
        self.bits
            .rchunks(4)
            .rev()
            .map(|bits| char::from(b"0123456789ABCDEF"[digit(bits)]))
            .collect()
    }
}

fn serial_of(panel: &Panel) -> Result<&'static Serial, InputError> {
    match panel.serial {
        Some(serial) if serial.registers.len() <= MAX_REGISTERS => Ok(serial),
        Some(_) => Err(InputError::new(format!("a model holds at most {MAX_REGISTERS} registers"))),
        None => Err(InputError::new(format!("{} has no registers", panel.model))),
    }
}

/// The low `count` bits of `value`, in the order that they are sent.
fn bits_of(value: u32, count: u32) -> impl Iterator<Item = bool> {
    (0..count).rev().map(move |place| value.unbounded_shr(place) & 1 == 1)
}
