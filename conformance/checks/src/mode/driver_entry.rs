//! What a Linux driver knows of one panel, for the crate that writes a spec from it.

use panelspec_core::tables::{Edge, LinkKind, LvdsMapping, Measure};
use panelspec_core::{Mode, Unit};

use super::file::NamedMode;
use super::link_setting::{BusFormat, LinkValue};
use super::number::ModeNumber;
use super::read::{MAX_BYTES, initialiser};
use crate::input::{self, Account, InputError, Weight};

/// One entry of a table such as that of panel-simple.c.
#[derive(Clone, Debug, Default)]
pub struct DriverEntry {
    /// The name of its description.
    pub variable: String,
    /// The width and height of the picture in millimetres.
    pub size: [Option<u32>; 2],
    /// Its modes. There is at least one.
    pub modes: Vec<DriverMode>,
    /// The kind of its link.
    pub kind: Option<LinkKind>,
    /// The data lanes of a port.
    pub lanes: Option<u32>,
    /// The bits of a colour.
    pub bits: Option<u32>,
    /// Its mapping, if it takes LVDS.
    pub mapping: Option<LvdsMapping>,
    /// Its waits, in milliseconds.
    pub delays: Vec<(Measure, u32)>,
    /// What it states and the above leave out, in words.
    pub left_out: Vec<String>,
}

/// One mode of such an entry.
#[derive(Clone, Debug)]
pub struct DriverMode {
    /// Its variable and line.
    pub name: String,
    /// Its typical values.
    pub mode: Mode,
    /// The clock and each count.
    pub numbers: Vec<DriverNumber>,
    /// The edge that samples the data.
    pub edge: Option<Edge>,
}

/// One number of a mode.
#[derive(Clone, Copy, Debug)]
pub struct DriverNumber {
    /// What it measures.
    pub measure: Measure,
    /// Hertz, clocks or lines.
    pub unit: Unit,
    /// The value that the driver uses.
    pub typ: u32,
    /// The lowest and the highest, if it has a range.
    pub range: Option<[u32; 2]>,
}

impl DriverEntry {
    /// Reads the entry for `compatible` from C source.
    pub fn read(bytes: &[u8], compatible: &str) -> Result<Self, InputError> {
        let text = input::text(bytes, MAX_BYTES)?;
        let (found, file) = initialiser::read_match(&text, &Default::default(), compatible)?;
        let mut entry = Self { variable: found.variable, size: found.size, ..Self::default() };
        entry.leave_out(&file.account);
        for named in &file.modes {
            entry.modes.push(DriverMode::of(named));
            entry.leave_out(&named.account);
        }
        if let Some(first) = file.modes.first() {
            entry.take_link(first);
        }
        Ok(entry)
    }

    fn leave_out(&mut self, account: &Account) {
        for remark in account.remarks().iter().filter(|it| it.weight != Weight::PassedOver) {
            let words = format!("{}: {}", remark.subject, remark.reason);
            if !self.left_out.contains(&words) {
                self.left_out.push(words);
            }
        }
    }

    fn take_link(&mut self, named: &NamedMode) {
        for setting in &named.link {
            self.lanes = setting.value.lanes().or(self.lanes);
            if let Some(bits) = setting.value.bits().filter(|&bits| bits > 0) {
                let first = *self.bits.get_or_insert(bits);
                if first != bits {
                    let name = &setting.name;
                    self.left_out
                        .push(format!("{name}: gives {bits} bits, and the format {first}"));
                }
            }
            match setting.value {
                LinkValue::Kind(kind) => self.kind = Some(kind),
                LinkValue::Format(BusFormat::Lvds(mapping)) => self.mapping = Some(mapping),
                LinkValue::Format(BusFormat::Other(ref format)) => {
                    let why = "may take several clocks for a pixel; the counts are the driver's";
                    self.left_out.push(format!("{}: {format} {why}", setting.name));
                }
                LinkValue::Delay { stage, milliseconds } => {
                    self.delays.push((stage.measure(), milliseconds));
                }
                _ => {}
            }
        }
    }
}

impl DriverMode {
    fn of(named: &NamedMode) -> Self {
        let mut numbers = Vec::new();
        for number in ModeNumber::ALL {
            let unit = match number {
                ModeNumber::Clock => Unit::Hertz,
                _ if number.is_horizontal() => Unit::Clock,
                _ => Unit::Line,
            };
            let range = named.ranges.iter().find(|(own, _)| *own == number);
            numbers.push(DriverNumber {
                measure: number.measure(),
                unit,
                typ: number.get(named.mode),
                range: range.map(|&(_, range)| range),
            });
        }
        Self { name: named.name.clone(), mode: named.mode, numbers, edge: named.sampling_edge }
    }
}
