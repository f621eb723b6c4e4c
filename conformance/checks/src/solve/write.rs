//! Writes a solution in the formats that people paste into their trees.

use panelspec_core::{Hertz, Mode, Named, Panel, Ratio, Scan, Verdict};

use super::formats;
use super::left_out::{self, host_edge};
use super::solution::Solution;
use super::syntax::Syntax;
use crate::input::InputError;
use crate::mode::is_ycbcr;
use crate::mode::number::megahertz;
use crate::registers::start_up;
use crate::report::{label, printable};

impl Solution {
    /// The mode as text, after comments that say what it is. Where the format has a coarser
    /// clock, it takes the neighbour that keeps to the limits; it is an error if neither does.
    pub fn write(&self, syntax: Syntax) -> Result<String, InputError> {
        self.write_after(Vec::new(), syntax)
    }

    /// [`write`](Self::write), with comments that give the fields and the serial words that the
    /// mode needs, where the registers of `panel` do not suit it after a reset.
    pub fn write_for(&self, panel: &'static Panel, syntax: Syntax) -> Result<String, InputError> {
        let Self { timing, mode, .. } = *self;
        if timing.panel != panel.model {
            let cause = format!("`{}` is a timing of {}", timing.name, timing.panel);
            return Err(InputError::new(cause));
        }
        let mut remarks = start_up::fields_to_set(panel, timing, mode);
        if !remarks.is_empty() || !start_up::is_selected_at_reset(panel, timing) {
            remarks.extend(start_up::words(panel, timing, mode));
        }
        self.write_after(remarks, syntax)
    }

    fn write_after(&self, remarks: Vec<String>, syntax: Syntax) -> Result<String, InputError> {
        if !syntax.can_interlace() && self.mode.scan == Scan::Interlaced {
            let name = if syntax == Syntax::Dpi { "dpi_timings" } else { syntax.name() };
            let cause = format!("`{name}` has no documented form for interlaced video");
            return Err(InputError::new(cause));
        }
        let has_syncs = self.mode.horizontal.sync > 0 && self.mode.vertical.sync > 0;
        if syntax == Syntax::Stm32 && !has_syncs {
            return Err(InputError::new("an LTDC cannot make a sync pulse of 0"));
        }
        let written = syntax.clocks_near(self.mode.clock.ratio()).into_iter().map(|clock| {
            let mut written = *self;
            written.mode.clock = Hertz::from_ratio(clock);
            written
        });
        let verdict = |written: &Self| self.timing.check(written.mode).verdict();
        let written = written.min_by_key(verdict).filter(|best| verdict(best) != Verdict::Fail);
        let written = written.ok_or_else(|| {
            let clock = megahertz(self.mode.clock);
            InputError::new(format!(
                "no clock near {clock} that `{syntax}` can hold keeps to the limits"
            ))
        })?;
        let mark = if matches!(syntax, Syntax::Modeline | Syntax::Fbmodes | Syntax::Dpi) {
            "#"
        } else {
            "//"
        };
        let as_read = syntax.clock_step().map(|step| step.unrounded(self.timing, written.mode));
        let mut comments = self.comments(as_read.unwrap_or(written.mode));
        if written.mode.clock != self.mode.clock {
            comments.push("This format cannot carry the exact clock, and rounds it.".to_owned());
        }
        comments.extend(left_out::sentences(self.timing, self.mode, syntax));
        comments.extend(remarks);
        let comments = comments.into_iter().map(|line| format!("{mark} {}\n", inert(&line)));
        Ok(comments.collect::<String>() + &written.code(syntax))
    }

    fn comments(&self, written: Mode) -> Vec<String> {
        let Self { timing, mode, .. } = self;
        let rate = self.refresh().map(|rate| format!("; {rate:.2}")).unwrap_or_default();
        let mut lines = vec![format!("{} {}: {mode}{rate}", timing.panel, timing.name)];
        if let (Some(multiplier), Some(divider)) = (self.multiplier, self.divider) {
            lines
                .push(format!("The clock is the source times {multiplier}, divided by {divider}."));
        }
        if timing.clocks_per_pixel != Ratio::ONE {
            lines.push(format!(
                "The clock and the horizontal numbers count {}.",
                timing.counting(mode)
            ));
        }
        if is_ycbcr(timing) {
            lines.push(format!("The bus carries YCbCr: check it with `--timing {}`.", timing.name));
        }
        if let Some((row, percent)) = self.tightest() {
            lines.push(format!("The least margin is {percent:.1} %, on {}.", label(row)));
        }
        let doubtful = timing.check(written).findings().filter(|finding| !finding.passed());
        lines.extend(doubtful.map(|finding| format!("{}: {finding}", finding.verdict)));
        lines
    }

    fn code(&self, syntax: Syntax) -> String {
        let mode = self.mode;
        match syntax {
            Syntax::Modeline => formats::modeline(mode),
            Syntax::Dts => formats::dts(mode, host_edge(self.timing)),
            Syntax::Drm => formats::drm(mode, host_edge(self.timing)),
            Syntax::Fbmodes => formats::fbmodes(mode),
            Syntax::Dpi => {
                formats::dpi(mode, self.refresh().map_or(0.0, |rate| rate.ratio().to_f64()))
            }
            Syntax::Rust => formats::rust(mode),
            Syntax::Verilog => formats::verilog(mode),
            Syntax::EspIdf => formats::esp_idf(mode, host_edge(self.timing)),
            Syntax::Stm32 => formats::stm32(mode, host_edge(self.timing)),
        }
    }
}

/// A spec's text for a line comment: it must not join the next line to itself.
fn inert(text: &str) -> String {
    printable(text).trim_end_matches(['\\', '/', '?', ' ']).to_owned()
}
