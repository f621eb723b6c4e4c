//! The serial interface, its registers and its sequences.

use panelspec_core::tables::{Access, Bits, Field, Firmness, Frame, Register, Setting, Step};
use panelspec_core::{Panel, Quantity};

use super::{Builder, Numbers, joined, list, optional};

pub(crate) fn hex(value: u32) -> String {
    format!("{value:#04X}")
}

/// `5..3`, or `2..0, 3` for a value that is split.
pub(crate) fn bits(runs: &[Bits]) -> String {
    list(runs.iter().map(|run| match run.high == run.low {
        true => run.low.to_string(),
        false => format!("{}..{}", run.high, run.low),
    }))
}

fn binary(field: &Field, code: u32, dont_care: u32) -> String {
    let digit = |bit: u32| {
        if dont_care >> bit & 1 == 1 { 'X' } else { char::from(b'0' + (code >> bit & 1) as u8) }
    };
    (0..field.width()).rev().map(digit).collect()
}

/// What a code means: its physical value or its name.
fn meaning(field: &Field, code: u32) -> Option<String> {
    field
        .value(code)
        .map(|value| value.to_string())
        .or_else(|| Some(field.meaning(code)?.name.into()))
}

/// `SEL = 1X, YUV = RGB`.
pub(crate) fn settings(panel: &Panel, settings: &[Setting]) -> String {
    list(settings.iter().filter_map(|setting| {
        let field = panel.serial?.register_at(setting.address)?.field(setting.field)?;
        let (code, dont_care) = (field.get(setting.bits), field.get(!setting.mask));
        let is_one_meaning = field.meaning(code).map_or(0, |line| line.dont_care) == dont_care;
        let value = meaning(field, code).filter(|_| is_one_meaning);
        Some(format!(
            "{} = {}",
            field.name,
            value.unwrap_or_else(|| binary(field, code, dont_care))
        ))
    }))
}

/// `R5 = 0x56, wait 5 frames`.
pub(crate) fn steps(panel: &Panel, steps: &[Step]) -> String {
    list(steps.iter().filter_map(|step| match *step {
        Step::Write { address, value } => {
            Some(format!("{} = {}", panel.serial?.register_at(address)?.name, hex(value)))
        }
        Step::Wait(wait) => Some(format!("wait {wait}")),
        _ => None,
    }))
}

/// Each bit of a word, in the order sent.
fn layout(frame: &Frame) -> String {
    let slots = (0..frame.bits).rev().map(|bit| {
        let word = 1 << bit;
        match (
            frame.address_of(word),
            frame.data_of(word),
            frame.read_flag.filter(|flag| flag.bit == bit),
        ) {
            (address @ 1.., _, _) => format!("A{}", address.ilog2()),
            (_, data @ 1.., _) => format!("D{}", data.ilog2()),
            (_, _, Some(flag)) => if flag.high { "R/W" } else { "W/R" }.into(),
            _ => (frame.ones >> bit & 1).to_string(),
        }
    });
    slots.collect::<Vec<_>>().join(" ")
}

pub(super) fn interface<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let tables = panel.serial.iter().map(|serial| {
        let mut table = (numbers.table("", &["format", "when", "timings", "bytes"]))
            .note("Datasheet", serial.source)
            .note("Frame", layout(&serial.frame))
            .note("Sampling edge", serial.edge)
            .note("Bits that count in a long frame", serial.long_frame)
            .note("Latch", serial.latch)
            .note("Readable", if serial.readable { "yes" } else { "no" })
            .errata(serial.errata);
        for format in serial.formats {
            let cells = [
                format.name.into(),
                settings(panel, format.when),
                list(format.timings),
                list(format.bytes),
            ];
            table.row(cells, format.errata);
        }
        table
    });
    tables.collect()
}

fn codes(field: &Field) -> String {
    if let Some((scale, unit)) = field.scale.zip(field.unit) {
        let [first, last] = [0, field.max_code()].map(|code| optional(field.value(code)));
        return format!("{first} to {last} in steps of {}", Quantity::new(scale.step, unit));
    }
    let lines = field.codes.iter().map(|line| {
        let value =
            line.value.zip(field.unit).map(|(value, unit)| Quantity::new(value, unit).to_string());
        format!("{} = {}", line.pattern(field.width()), value.as_deref().unwrap_or(line.name))
    });
    list(lines)
}

fn about(field: &Field, panel: &Panel) -> String {
    let labelled =
        |label, text: String| if text.is_empty() { text } else { format!("{label} {text}") };
    let notes = [
        labelled("joins", list(field.joins)),
        labelled("acts if", settings(panel, field.when)),
        labelled("ignored in", list(field.ignored_in)),
        labelled("limited by", optional(field.limit)),
    ];
    let read_only = if field.access == Access::ReadOnly { "read-only" } else { "" };
    let flags = [field.about, read_only, if field.immediate { "acts at once" } else { "" }];
    joined(flags.into_iter().chain(notes.iter().map(String::as_str)))
}

fn register<'a>(register: &Register, panel: &Panel, numbers: &'a Numbers) -> Builder<'a> {
    let title =
        format!("{} at {}, reset {}", register.name, hex(register.address), hex(register.reset));
    let table =
        numbers.table(title, &["bits", "field", "reset", "codes", "about"]).named(register.name);
    let mut table = table.note("About", register.about).errata(register.errata);
    for field in register.fields {
        let reset = if field.codes.is_empty() && field.width() > 4 {
            hex(field.reset)
        } else {
            binary(field, field.reset, 0)
        };
        table.row(
            [bits(field.bits), field.name.into(), reset, codes(field), about(field, panel)],
            field.errata,
        );
    }
    table
}

pub(super) fn registers<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let Some(serial) = panel.serial else { return Vec::new() };
    let reserved =
        if serial.reserved_fixed { "must keep their reset values" } else { "not described" };
    let mut map = (numbers.table("Map", &["register", "address", "reset", "fields"]))
        .note("Datasheet", serial.registers_source)
        .note("Other bits", reserved);
    for required in serial.required {
        let label = if required.firmness == Firmness::Firm { "Required" } else { "Recommended" };
        map =
            map.note(label, format!("{}: {}", settings(panel, required.settings), required.about));
    }
    for each in serial.registers {
        let fields = list(each.fields.iter().map(|field| field.name));
        map.row([each.name.into(), hex(each.address), hex(each.reset), fields], &[]);
    }
    [map]
        .into_iter()
        .chain(serial.registers.iter().map(|each| register(each, panel, numbers)))
        .collect()
}

pub(super) fn sequences<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let Some(serial) = panel.serial else { return Vec::new() };
    let mut sequences =
        numbers.table("Sequences", &["name", "steps", "timings", "source", "inferred"]);
    for each in serial.sequences {
        let cells = [
            each.name.into(),
            steps(panel, each.steps),
            list(each.timings),
            each.source.into(),
            each.inferred.into(),
        ];
        sequences.row(cells, each.errata);
    }
    let mut variants =
        numbers.table("Variants of the board", &["name", "about", "settings", "source"]);
    for each in serial.variants {
        variants.row(
            [
                each.name.into(),
                each.about.into(),
                settings(panel, each.settings),
                each.source.into(),
            ],
            &[],
        );
    }
    [sequences, variants].into_iter().filter(|builder| !builder.table.rows.is_empty()).collect()
}
