//! The timings as edid-decode prints them, for a dump that lacks its hex.

use panelspec_core::{Axis, Mode, Polarity, Scan};

use crate::input::{Fate, InputError};
use crate::mode::file::{ModeFile, NamedMode, axis, from_one_field};
use crate::mode::read::modeline;
use crate::mode::read::words::{self, Line};
use crate::report::Origin;

/// How far, as a share, the printed refresh rate may be from that of the numbers.
const ROUNDING: f64 = 1e-4;

/// `DTD 1: 1440x576i 50.000000 Hz 5:2 15.625 kHz 27.000000 MHz`, which stands above any details.
struct Heading<'a> {
    line: &'a Line<'a>,
    size: [u32; 2],
    scan: Scan,
    refresh: f64,
    /// The index of the clock.
    clock: usize,
}

/// The porches and sync pulses. Those of interlaced video are of one field, less its half line.
struct Details {
    across: [u32; 3],
    down: [u32; 3],
    syncs: [Option<Polarity>; 2],
}

pub(in crate::mode::read) fn is_heading(line: &Line) -> bool {
    Heading::of(line).is_some()
}

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let lines: Vec<_> = words::lines(text).collect();
    // `edid-decode --dmt` and the like print one timing and no EDID.
    let is_edid = text.contains("Block 0");
    let is_detailed = |line: &Line| line.words[0].text.starts_with("DTD");
    let mut file = ModeFile::new("output of edid-decode");
    for timing in lines.chunk_by(|_, next| !is_heading(next) && !is_detailed(next)) {
        let first = &timing[0];
        let fate = match Heading::of(first) {
            Some(heading) if !is_edid || is_detailed(first) => {
                let name = format!("detailed timing {}, line {}", file.count() + 1, first.number);
                file.add(&name, heading.size.map(Some), heading.mode(&name, &timing[1..]))?;
                Fate::Read
            }
            None if is_detailed(first) && first.words.iter().any(|it| it.text.contains('x')) => {
                Fate::Unjudged("the heading of this timing cannot be read".to_owned())
            }
            _ => Fate::PassedOver("it is no detailed timing".to_owned()),
        };
        file.account.record(first, fate);
        // Only the first porches below a heading are its own.
        let mut porches = timing.iter().filter(|line| line.starts_with(&["Hfront"]));
        if let Some(line) = porches.nth(usize::from(is_heading(first))) {
            file.account.record(line, Fate::Unjudged("these porches have no heading".to_owned()));
        }
    }
    Ok(file)
}

impl<'a> Heading<'a> {
    fn of(line: &'a Line) -> Option<Self> {
        let before = |unit| line.words.iter().position(|word| word.text == unit)?.checked_sub(1);
        let (refresh, _, clock) = (before("Hz")?, before("kHz")?, before("MHz")?);
        let (width, height) = line.words[refresh.checked_sub(1)?].text.split_once('x')?;
        let scan = if height.ends_with('i') { Scan::Interlaced } else { Scan::Progressive };
        let size = [
            words::count(width, "width").ok()?,
            words::count(height.trim_end_matches('i'), "height").ok()?,
        ];
        Some(Self { line, size, scan, refresh: line.words[refresh].text.parse().ok()?, clock })
    }

    fn mode(&self, name: &str, rest: &[Line]) -> Result<NamedMode, InputError> {
        let Details { across: [a, b, c], down: [d, e, f], syncs } = match rest.first() {
            Some(first) if first.starts_with(&["Hfront"]) => self.plain(rest),
            Some(first) if first.starts_with(&["Modeline"]) => self.modeline(first),
            Some(first) if first.starts_with(&["mode"]) => self.fb_mode(rest),
            Some(first) if first.starts_with(&[".type"]) => self.v4l2(rest),
            _ => Err(self.line.error(
                "this timing has no porches: run edid-decode without `-S`, or keep its hex dump",
            )),
        }?;
        let (clock, [width, height]) = (self.line.words[self.clock].megahertz()?, self.size);
        let across = axis([width, a, b, c]);
        let (mut mode, fields) = match self.scan {
            Scan::Progressive => (Mode::progressive(clock, across, axis([height, d, e, f])), 1.0),
            Scan::Interlaced => {
                let mode = from_one_field(clock, across, axis([height / 2, d, e, f]));
                (mode.map_err(|error| error.at_line(self.line.number))?, 2.0)
            }
        };
        [mode.hsync, mode.vsync] = syncs;
        let mut named =
            NamedMode::new(name, mode).map_err(|error| error.at_line(self.line.number))?;
        named.origins.of_mode = Some(Origin::line(self.line.number));
        let counts = (across.total() * mode.vertical.total()) as f64;
        let refresh = fields * clock.ratio().to_f64() / counts;
        if (refresh / self.refresh - 1.0).abs() > ROUNDING {
            let cause =
                format!("the numbers of this timing give {refresh:.3} Hz, not its own rate");
            return Err(self.line.error(cause));
        }
        Ok(named)
    }

    fn cut_off(&self) -> InputError {
        self.line.error("the input ends inside this timing")
    }

    /// `Hfront 48 Hsync 32 Hback 80 Hpol P`, and the same with `V`.
    fn plain(&self, lines: &[Line]) -> Result<Details, InputError> {
        let [across, down] = [(0, 'H'), (1, 'V')].map(|(index, letter)| {
            let line = lines.get(index).ok_or_else(|| self.cut_off())?;
            let count = |name: &str| line.count_after(&format!("{letter}{name}"));
            // edid-decode takes both borders out of the back porch.
            let back =
                count("back")?.saturating_add(count("border").unwrap_or(0).saturating_mul(2));
            let level = line.words.windows(2).find(|pair| pair[0].is(&format!("{letter}pol")));
            if let Some([_, word]) = level.filter(|pair| !pair[1].is("P") && !pair[1].is("N")) {
                return Err(word.error("a polarity is `P` or `N`"));
            }
            let level = level.map(|pair| polarity(pair[1].is("P")));
            Ok::<_, InputError>(([count("front")?, count("sync")?, back], level))
        });
        let ((across, hsync), (down, vsync)) = (across?, down?);
        Ok(Details { across, down, syncs: [hsync, vsync] })
    }

    /// With `-X`. Unlike X, it gives interlaced video the blanking of one field, and one line more.
    fn modeline(&self, line: &Line) -> Result<Details, InputError> {
        let mode = modeline::one_line(line, 1)?.mode;
        let blanking = |axis: Axis| [axis.front_porch, axis.sync, axis.back_porch];
        let mut down = blanking(mode.vertical);
        down[2] = down[2].saturating_sub((self.scan == Scan::Interlaced).into());
        Ok(Details { across: blanking(mode.horizontal), down, syncs: [mode.hsync, mode.vsync] })
    }

    /// With `-F`, which counts both fields.
    fn fb_mode(&self, lines: &[Line]) -> Result<Details, InputError> {
        let end = lines.iter().position(|line| line.starts_with(&["endmode"]));
        let lines = &lines[..end.ok_or_else(|| self.cut_off())?];
        let line = lines.iter().find(|line| line.starts_with(&["timings"]));
        let names = ["left", "right", "upper", "lower", "hslen", "vslen"];
        let [left, right, upper, lower, hslen, vslen] =
            line.ok_or_else(|| self.cut_off())?.counts(2, names)?;
        let fields = if self.scan == Scan::Interlaced { 2 } else { 1 };
        let is_high = |sync| lines.iter().any(|line| line.starts_with(&[sync, "high"]));
        Ok(Details {
            across: [right, hslen, left],
            down: [lower, vslen, upper].map(|count| count / fields),
            syncs: ["hsync", "vsync"].map(|sync| Some(polarity(is_high(sync)))),
        })
    }

    /// With `-V`: width, height, interlaced, polarities and clock, then the porches and syncs.
    fn v4l2(&self, lines: &[Line]) -> Result<Details, InputError> {
        let words = lines.iter().flat_map(|line| &line.words);
        let text: String = words.map(|word| word.text).filter(|&text| text != "\\").collect();
        let list = text.split_once("V4L2_INIT_BT_TIMINGS(").map_or("", |(_, list)| list);
        let arguments: Vec<_> = list.splitn(12, ',').collect();
        let [_, _, _, levels, _, a, b, c, d, e, f, _] = arguments[..] else {
            return Err(self.cut_off());
        };
        let count = |text| words::count(text, "porch").map_err(|it| it.at_line(self.line.number));
        Ok(Details {
            across: [count(a)?, count(b)?, count(c)?],
            down: [count(d)?, count(e)?, count(f)?],
            syncs: ["HSYNC_POS", "VSYNC_POS"].map(|flag| Some(polarity(levels.contains(flag)))),
        })
    }
}

fn polarity(is_high: bool) -> Polarity {
    if is_high { Polarity::Positive } else { Polarity::Negative }
}
