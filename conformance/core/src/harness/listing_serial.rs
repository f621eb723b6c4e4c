//! The pages of the serial interface.

use super::alloc::format;
use super::alloc::string::String;
use super::columns::{Columns, cells, joined, or_blank};
use super::listing::{errata, heading};
use crate::Quantity;
use crate::tables::{Access, Bits, Code, Field, Register, Serial, Setting, Step};

fn runs(runs: &[Bits]) -> String {
    joined(runs.iter().map(|run| {
        if run.high == run.low {
            format!("{}", run.low)
        } else {
            format!("{}..{}", run.high, run.low)
        }
    }))
}

fn binary(field: &Field, code: u32, dont_care: u32) -> String {
    format!("{}", Code { code, dont_care, ..Code::BLANK }.pattern(field.width()))
}

/// `SEL=1X, YUV=0`.
pub(super) fn settings(serial: Option<&Serial>, settings: &[Setting]) -> String {
    joined(settings.iter().filter_map(|setting| {
        let field = serial?.register_at(setting.address)?.field(setting.field)?;
        Some(format!(
            "{}={}",
            field.name,
            binary(field, field.get(setting.bits), field.get(!setting.mask))
        ))
    }))
}

fn traits(serial: &Serial, field: &Field) -> String {
    let labelled =
        |label: &str, text: String| if text.is_empty() { text } else { format!("{label} {text}") };
    joined([
        or_blank((field.access != Access::ReadWrite).then_some(field.access)),
        or_blank(field.immediate.then_some("immediate")),
        or_blank(field.role.map(|role| {
            if field.unit.is_some() && field.active == 0 {
                format!("{role}")
            } else {
                format!("{role} at {}", field.active)
            }
        })),
        labelled("joins", joined(field.joins)),
        labelled("when", settings(Some(serial), field.when)),
        labelled("limited by", or_blank(field.limit)),
        labelled("ignored in", joined(field.ignored_in)),
    ])
}

fn register(serial: &Serial, register: &Register, text: &mut String) {
    let word = or_blank(
        serial
            .frame
            .write_word(register.address, register.reset)
            .map(|word| format!("{word:#06X}")),
    );
    let title = format!(
        "{} at {:#04X}, reset {:#04X}, word {word}",
        register.name, register.address, register.reset
    );
    heading(&title, &[("about", register.about)], text);
    let mut table = Columns::new("field|bits|code|meaning");
    for field in register.fields {
        table.row(cells![
            field.name,
            runs(field.bits),
            format!("({})", binary(field, field.reset, 0)),
            field.about
        ]);
        let mut detail = |code: String, meaning: String| table.row(cells!["", "", code, meaning]);
        for line in field.codes {
            detail(
                binary(field, line.code, line.dont_care),
                field.value(line.code).map_or(line.name.into(), |value| format!("{value}")),
            );
        }
        if let Some((scale, unit)) = field.scale.zip(field.unit) {
            for &(code, printed) in scale.points {
                let rounded = scale
                    .value(code)
                    .filter(|exact| *exact != printed)
                    .map(|exact| format!(", exactly {exact:?}"));
                detail(
                    binary(field, code, 0),
                    format!("{}{}", Quantity::new(printed, unit), or_blank(rounded)),
                );
            }
            detail("step".into(), format!("{:?} {unit}", scale.step));
        }
        if !traits(serial, field).is_empty() {
            detail(String::new(), format!("[{}]", traits(serial, field)));
        }
    }
    table.write(text);
    errata(
        register.errata.iter().chain(register.fields.iter().flat_map(|field| field.errata)),
        text,
    );
}

pub(super) fn registers(serial: &Serial, text: &mut String) {
    let frame = &serial.frame;
    let details = [
        ("bits", format!("{}", frame.bits)),
        ("address", runs(frame.address)),
        ("data", runs(frame.data)),
        (
            "read",
            or_blank(
                frame.read_flag.map(|flag| format!("bit {} is {}", flag.bit, u8::from(flag.high))),
            ),
        ),
        ("always set", or_blank((frame.ones != 0).then(|| format!("{:#X}", frame.ones)))),
        ("answers reads", format!("{}", serial.readable)),
        ("edge", format!("{}", serial.edge)),
        ("long frame", format!("{}", serial.long_frame)),
        ("latch", format!("{}", serial.latch)),
        ("reserved bits fixed", format!("{}", serial.reserved_fixed)),
        ("registers", serial.registers_source.into()),
    ];
    heading(
        serial.source,
        &details.each_ref().map(|(label, detail)| (*label, detail.as_str())),
        text,
    );
    errata(serial.errata, text);
    let mut required = Columns::new("required|firmness|about|inferred");
    for each in serial.required {
        let needed = settings(Some(serial), each.settings);
        required.row(cells![needed, each.firmness, each.about, each.inferred]);
    }
    required.write(text);
    serial.registers.iter().for_each(|entry| register(serial, entry, text));
}

pub(super) fn sequences(serial: &Serial, text: &mut String) {
    heading("Input formats, sequences and variants", &[], text);
    let settings = |list| settings(Some(serial), list);
    let mut formats = Columns::new("format|when|or else|bytes|timings");
    for format in serial.formats {
        formats.row(cells![
            format.name,
            settings(format.when),
            settings(format.other_reading),
            joined(format.bytes),
            joined(format.timings)
        ]);
    }
    formats.write(text);
    errata(serial.formats.iter().flat_map(|format| format.errata), text);
    for sequence in serial.sequences {
        let steps = joined(sequence.steps.iter().map(|step| match *step {
            Step::Write { address, value } => format!(
                "{}={value:02X}h",
                or_blank(serial.register_at(address).map(|register| register.name))
            ),
            Step::Wait(wait) => format!("wait {wait}"),
        }));
        let name = format!("{} ({})", sequence.name, sequence.purpose);
        heading(
            sequence.source,
            &[
                ("sequence", &name),
                ("timings", &joined(sequence.timings)),
                ("steps", &steps),
                ("inferred", sequence.inferred),
            ],
            text,
        );
        errata(sequence.errata, text);
    }
    for variant in serial.variants {
        heading(
            variant.source,
            &[
                ("variant", variant.name),
                ("about", variant.about),
                ("settings", &settings(variant.settings)),
            ],
            text,
        );
    }
}
